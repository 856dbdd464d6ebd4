/** Tailwind 4 must leave the same declarations ignored, and the same reports, whether or not it optimizes. */
import { relative } from 'node:path';
import tailwind from '@tailwindcss/postcss';
import test from 'ava';
import postcss from 'postcss';
import * as vite from 'vite-7';
import canonicalValues from '../../dist/index.js';
import { sandbox } from '../cli/sandbox.js';
import { builtCss, importing, linkPackages, placesOf, project } from './vite-project.js';

const disable = '/* canonical-values-disable-next */';

async function run(t, optimize, files, options) {
  const box = sandbox(t, files);
  const base = box.path('.');
  const plugins = [tailwind({ optimize, base }), canonicalValues({ strictness: 'remove', ...options })];
  const result = await postcss(plugins).process(files['main.css'], { from: box.path('main.css') });
  const warnings = result.warnings();
  const places = warnings.map(
    ({ node, line, property }) => `${relative(base, node.source.input.file)}:${line} ${property}`,
  );
  return { css: result.css.replace(/\s+|;(?=\s*\})/g, ''), warnings, places: places.sort() };
}

for (const [mode, optimize] of Object.entries({ development: false, production: true })) {
  test(`in ${mode}, what a comment or ignoreFiles covers is not reported, rewritten or removed`, async (t) => {
    const files = {
      'main.css': [
        '@import "./part.css"; @import "./vendor/a.css"; @import "kit";',
        '/* canonical-values-disable */ @import "./old.css"; /* canonical-values-enable */',
        `.a { ${disable} top: 0.50s #FF0000 'x' 500ms; ${disable} margin: 0; left: red }`,
        `.b { &:hover { ${disable} right: huge } }`,
      ].join('\n'),
      'part.css': `.c { ${disable} width: huge;\n  height: huge }`,
      'vendor/a.css': '.d { bottom: huge }',
      'node_modules/kit/package.json': '{ "name": "kit", "style": "dist/kit.css" }',
      'node_modules/kit/dist/kit.css': '.e { order: huge }',
      'old.css': '@import "./older.css";',
      'older.css': '.f { z-index: huge }',
      'unused.css': '.a { left: red }',
    };
    const { css, places } = await run(t, optimize, files, { ignoreFiles: ['vendor', 'node_modules'] });
    t.deepEqual(places, ['main.css:3 left', 'part.css:2 height']);
    t.regex(css, /\.a\{top:[^;]+;margin:0\}|\.a\{margin:0;top:[^;]+\}/);
    for (const property of ['right', 'width', 'bottom', 'order', 'z-index'])
      t.true(css.includes(`${property}:huge`), property);
    t.notRegex(css, /left|height/);
  });

  test(`in ${mode}, an ignored declaration excuses no other that is spelled alike`, async (t) => {
    const files = {
      'main.css': `@tailwind utilities;\n.a { ${disable} top: red; order: 1 }\n.b { top: red; order: 2 }`,
      'index.html': '<p class="top-[red]">',
    };
    const { css, warnings } = await run(t, optimize, files);
    t.regex(css, /\.a\{[^}]*top:red/);
    t.regex(css, /\.b\{order:2\}/);
    t.is(warnings.length, 2);
    await t.throwsAsync(run(t, optimize, files, { strictness: 'error' }), {
      message: /2 problems:[^]*class "top-\[red\]"/,
    });
  });

  test(`in ${mode}, an ignored declaration stays when its rule is merged or applied elsewhere`, async (t) => {
    const text = `@tailwind utilities; @utility odd { ${disable} left: huge } .a { ${disable} top: red } .b { top: red } .c { @apply odd }`;
    const { css, places } = await run(t, optimize, { 'main.css': text });
    t.regex(css, /\.a(?:,\.b)?\{top:red\}/);
    t.regex(css, /\.c\{left:huge\}/);
    t.deepEqual(places, ['main.css:1 top']);
  });

  test(`in ${mode}, a report on a utility names its class`, async (t) => {
    const files = {
      'main.css': '@tailwind utilities;',
      'index.html': '<p class="top-[red] group-hover:left-[1s] *:right-[1.5s]">',
    };
    const { warnings } = await run(t, optimize, files);
    t.deepEqual(warnings.map(({ text }) => /It comes from the class "(.*)"\./.exec(text)[1]).sort(), [
      '*:right-[1.5s]',
      'group-hover:left-[1s]',
      'top-[red]',
    ]);
  });

  test.serial(
    `in ${mode} under Vite, a report starts with its place, or with the stylesheet for a utility`,
    async (t) => {
      const files = {
        'index.html': `${importing('main.css')}<p class="top-[red]">`,
        'main.css': `@import "tailwindcss";\n@import "./part.css";\n.a { ${disable} right: huge }`,
        'part.css': '\n.b { left: red }',
      };
      const { root, config, warnings } = project(t, vite, files, (base) => [
        tailwind({ optimize, base }),
        canonicalValues({ strictness: 'remove' }),
      ]);
      linkPackages(root);
      t.regex(await builtCss(vite, config), /right:huge/);
      t.deepEqual(placesOf(warnings), ['main.css', 'part.css:2:6']);
    },
  );
}
