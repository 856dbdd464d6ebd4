/** These functions run in the browser, so each may use only its argument and the page's globals. */

/**
 * For each declaration, gives one reading for each of its `spellings`: `null` if the engine rejects it, or else its
 * `text` and its `longhands`. Each longhand has a `specified` value and, if there are spellings to compare, a
 * `computed` one, an `evaluated` one and, if its colours are derived from others, a `painted` one.
 */
export function readDeclarations(declarations) {
  // Unusual inherited values tell `currentcolor` from black, and `1em` from `16px`.
  document.body.innerHTML = `
    <style>
      p { border-style: solid; outline-style: solid; column-rule-style: solid }
      @property --probe { syntax: "<number> | <length> | <angle> | <color> | none"; inherits: false; initial-value: none }
    </style>
    <div style="display: none; color: #0a1b2c; font: 700 11px/19px serif"><p></p><i></i></div>`;
  const element = document.querySelector('p');
  const { style } = element;
  const sheet = new CSSStyleSheet();

  const probe = document.querySelector('i');

  function compute(text) {
    probe.style.setProperty('--probe', text);
    const result = getComputedStyle(probe).getPropertyValue('--probe');
    return result === 'none' ? text : result;
  }

  /** The offset of the first of `stops` from `start` on that is not inside further parentheses. */
  function find(stops, text, start) {
    let at = start;
    for (let depth = 0; at < text.length && (depth > 0 || !stops.includes(text[at])); at++) {
      depth += { '(': 1, ')': -1 }[text[at]] ?? 0;
    }
    return at;
  }

  /** Replaces each outermost match of `start`, with its arguments if it is a function. */
  function replaceEach(text, start, replace) {
    const found = start.exec(text);
    if (!found) return text;
    const after = found.index + found[0].length;
    const end = found[0].endsWith('(') ? find(')', text, after) + 1 : after;
    return (
      text.slice(0, found.index) + replace(text.slice(found.index, end)) + replaceEach(text.slice(end), start, replace)
    );
  }

  /** A length that stands for an anchor function, and differs for one with other arguments. */
  function anchorLength(call) {
    const text = call.replace(/\((.*)\)/s, (_, inside) => evaluate(inside));
    const rounded = text.replace(/\d*\.\d+/g, (number) => Number(Number(number).toPrecision(3)));
    return `${[...rounded].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 97, 0)}px`;
  }

  function withArgumentsInCalc(calcSize) {
    const start = 'calc-size('.length;
    const comma = find(',', calcSize, start);
    return `calc-size(calc(${calcSize.slice(start, comma)}), calc(${calcSize.slice(comma + 1)})`;
  }

  /**
   * Math that depends on layout outlasts computing, and a descriptor is never computed. So the engine evaluates the
   * math with a small, a large and a negative size for percentages and for the `size` of `calc-size()`.
   */
  function evaluate(text) {
    text = replaceEach(text, /\banchor(?:-size)?\(/, anchorLength);
    text = replaceEach(text, /\bcalc-size\(/, withArgumentsInCalc);
    const sizes = /%|calc-size/.test(text) ? [0.07, 31, -3] : [1];
    const quantity = /\b(?:calc|min|max|clamp|round|mod|rem|abs|hypot)\(|(?<![\w.-])-?[\d.]+[a-z]+\b/;
    const withSize = (size) =>
      text
        .replace(/-?[\d.]+(?:e[+-]\d+)?%/g, (share) => `${parseFloat(share) * size}px`)
        .replace(/(?<!-)\bsize\b/g, `${size * 70}px`);
    return [...new Set(sizes.map((size) => replaceEach(withSize(size), quantity, compute)))].join(' | ');
  }

  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

  /** The pixels that a colour gives over black and over white. */
  function paint(color) {
    if (!CSS.supports('color', color)) return color;
    const pixels = ['black', 'white'].flatMap((ground) => {
      for (canvas.fillStyle of [ground, color]) canvas.fillRect(0, 0, 1, 1);
      return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    });
    return `pixels(${pixels.join(' ')})`;
  }

  function longhand(name, specified, computed, computes) {
    if (!computes) return { name, specified };
    const isDerived = computed && /color-mix\(|contrast-color\(|(?<!gradient|shape)\(from /.test(specified);
    const painted = isDerived ? replaceEach(computed, /\b(?:rgba?|(?:ok)?l(?:ab|ch)|color)\(/, paint) : undefined;
    return { name, specified, computed, evaluated: evaluate(computed || specified), painted };
  }

  /** Chromium hangs on the position fallbacks of a hidden element. Firefox crashes on `anchor()` in `anchor-size()`. */
  const canCompute = (property, value) =>
    navigator.userAgent.includes('Firefox')
      ? !/anchor-size\(.*anchor\(/is.test(value)
      : !property.startsWith('position-try');

  function readProperty(property, value, computes) {
    style.cssText = '';
    style.setProperty(property, value);
    if (style.length === 0) return null;
    const computed = computes && canCompute(property, value) ? getComputedStyle(element) : undefined;
    const longhands = [...style]
      .sort()
      .map((name) => longhand(name, style.getPropertyValue(name), computed?.getPropertyValue(name), computes));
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

  function readDescriptor(atRule, descriptor, value, computes) {
    const [prelude = '', required = {}] = atRules[atRule] ?? [];
    const block = Object.entries({ ...required, [descriptor]: value }).map((entry) => entry.join(':'));
    sheet.replaceSync(`@${atRule} ${prelude} {${block.join(';')}}`);
    const [rule] = sheet.cssRules;
    const attribute = descriptor.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const held = rule?.style ? rule.style.getPropertyValue(descriptor) : rule?.[attribute];
    // Some attributes hold a parsed value, and not its text.
    const isText = typeof held === 'string' && atRule !== 'property';
    const text = isText ? held : new RegExp(` ${descriptor}: (.*?);(?: [\\w-]+:|\\s*}$)`, 's').exec(rule?.cssText)?.[1];
    if (!text) return null;
    const hasColours = computes && descriptor === 'override-colors';
    const computed = hasColours ? replaceEach(text, /\b[a-z][a-z-]*\(?/, compute) : undefined;
    return { text, longhands: [longhand(descriptor, text, computed, computes)] };
  }

  // Engines print alike some values that they compute differently, so equal text is no reason to stop.
  return declarations.map(({ property, atRule, spellings }) => {
    const computes = spellings.length > 1;
    return spellings.map((value) =>
      atRule ? readDescriptor(atRule, property, value, computes) : readProperty(property, value, computes),
    );
  });
}

export const supportsProperties = (properties) => properties.map((property) => CSS.supports(property, 'initial'));

/** For each sequence, gives what can be observed after each call. With `createStyle`, it also runs in Node. */
export function playSequences(sequences, createStyle = () => document.createElement('p').style) {
  return sequences.map(({ calls, watched }) => {
    const style = createStyle();
    return calls.map(({ method, args, attribute, value }) => {
      if (attribute) style[attribute] = value;
      const result = method ? style[method](...args) : undefined;
      return Object.fromEntries([
        ['the result', String(result)],
        ['the set of names', [...style].sort().join(' ')],
        ...watched.map((name) => [`the value of ${name}`, style.getPropertyValue(name)]),
        ...watched.map((name) => [`the priority of ${name}`, style.getPropertyPriority(name)]),
        ['cssText', style.cssText],
      ]);
    });
  });
}
