import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';

/** Runs the plugin, removing by default, between other plugins. The rest are PostCSS's own options. */
export async function run(css, { options, before = [], after = [], ...parsing } = {}) {
  const plugin = canonicalValues({ strictness: 'remove', ...options });
  const result = await postcss([...before, plugin, ...after]).process(css, { from: undefined, ...parsing });
  const warnings = result.warnings();
  return {
    css: result.css,
    reported: warnings.map(({ property, value }) => `${property}: ${value}`),
    warnings,
    result,
  };
}

/** A row is an input, its output and the declarations reported. An input alone must come out as it went in. */
export async function checkRows(t, setup, rows) {
  for (const row of rows) {
    const [input, css = input, ...reported] = [row].flat();
    const outcome = await run(input, setup);
    t.deepEqual({ css: outcome.css, reported: outcome.reported }, { css, reported });
  }
}
