/** These functions run in the browser, so each may use only its argument and the page's globals. */

/**
 * For each declaration, gives one reading for each of its `spellings`: `null` if the engine rejects it, or else its
 * `text` and its `longhands`. Each longhand has a specified value and, if the spellings differ, a computed one.
 */
export function readDeclarations(declarations) {
  // Unusual inherited values tell `currentcolor` from black, and `1em` from `16px`.
  document.body.innerHTML = `
    <style>p { border-style: solid; outline-style: solid; column-rule-style: solid }</style>
    <div style="display: none; color: #0a1b2c; font: 700 11px/19px serif"><p></p></div>`;
  const element = document.querySelector('p');
  const { style } = element;
  const sheet = new CSSStyleSheet();

  function readProperty(property, value, computes) {
    style.cssText = '';
    style.setProperty(property, value);
    if (style.length === 0) return null;
    // Chromium hangs when it computes the position fallbacks of a hidden element.
    const computed = computes && !property.startsWith('position-try') ? getComputedStyle(element) : undefined;
    const longhands = [...style]
      .sort()
      .map((name) => ({ name, specified: style.getPropertyValue(name), computed: computed?.getPropertyValue(name) }));
    return { text: style.getPropertyValue(property), longhands };
  }

  /** The prelude of each at-rule, and the descriptors without which an engine drops the whole rule. */
  const atRules = {
    'counter-style': ['a', { symbols: 'a b', 'additive-symbols': '1 a' }],
    property: ['--a', { syntax: '"*"', inherits: 'true' }],
    'font-palette-values': ['--a', { 'font-family': 'a' }],
    'font-feature-values': ['a'],
    'color-profile': ['--a'],
    function: ['--a()'],
  };

  function readDescriptor(atRule, descriptor, value) {
    const [prelude = '', required = {}] = atRules[atRule] ?? [];
    const block = Object.entries({ ...required, [descriptor]: value }).map((entry) => entry.join(':'));
    sheet.replaceSync(`@${atRule} ${prelude} {${block.join(';')}}`);
    const [rule] = sheet.cssRules;
    const attribute = descriptor.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const held = rule?.style ? rule.style.getPropertyValue(descriptor) : rule?.[attribute];
    // Some attributes hold a parsed value, and not its text.
    const isText = typeof held === 'string' && atRule !== 'property';
    const text = isText ? held : new RegExp(` ${descriptor}: (.*?);(?: [\\w-]+:|\\s*}$)`, 's').exec(rule?.cssText)?.[1];
    return text ? { text, longhands: [{ name: descriptor, specified: text }] } : null;
  }

  return declarations.map(({ property, atRule, spellings }) => {
    if (atRule) return spellings.map((value) => readDescriptor(atRule, property, value));
    const readings = spellings.map((value) => readProperty(property, value, false));
    const differ = new Set(readings.map((reading) => JSON.stringify(reading))).size > 1;
    return differ ? spellings.map((value) => readProperty(property, value, true)) : readings;
  });
}

export const supportsProperties = (properties) => properties.map((property) => CSS.supports(property, 'initial'));
