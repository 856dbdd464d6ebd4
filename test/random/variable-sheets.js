/** Draws a sheet by cutting parts out of a valid declaration into variables, and spoiling some on the way. */
import parseValue from 'postcss-value-parser';
import { declarations, registrations, strays } from './variable-values.js';

const MAX_CHAIN = 3;

/** The classes that a page may or may not have. */
export const themes = ['dark', 'dense'];

const everywhere = [':root', ':root', 'html', 'body', '*'];
const switches = ['', 'initial', 'inherit'];

/** The parts of a value. Those of a function are its `nodes`. */
const partsOf = (nodes) =>
  nodes
    .filter(({ type }) => type !== 'space')
    .map((node) =>
      node.type === 'function' ? { name: node.value, nodes: partsOf(node.nodes) } : parseValue.stringify(node).trim(),
    );

const textOf = (parts) => parts.map((part) => (part.nodes ? `${part.name}(${textOf(part.nodes)})` : part)).join(' ');

const listsIn = (parts) => [parts, ...parts.flatMap((part) => (part.nodes ? listsIn(part.nodes) : []))];

/** Stands around a fallback, so that a sheet can be written with and without them. */
const fallback = (text) => `«, ${text}»`;

class Draft {
  /** Each is a selector and a declaration, in the order of the sheet. */
  definitions = [];
  atRules = [];
  /** What a script may set, for variables that the sheet does not define. */
  scripted = {};
  #count = 0;

  constructor(random) {
    this.random = random;
  }

  /** The text of these parts, with up to `cuts` runs of them in variables. */
  write(original, cuts, depth = 0) {
    const { random } = this;
    const parts = structuredClone(original);
    if (random.chance(0.25)) {
      const list = random.pick(listsIn(parts));
      list.splice(random.integer(0, list.length - 1), random.chance(0.8) ? 1 : 0, random.pick(strays));
    }
    for (let cut = 0; cut < cuts; cut++) {
      const list = random.pick(listsIn(parts));
      const start = random.integer(0, list.length - 1);
      const run = list.slice(start, start + random.pick([1, 1, 1, 2, 3, list.length]));
      list.splice(start, run.length, this.#reference(run, depth));
    }
    return textOf(parts);
  }

  #reference(run, depth) {
    const { random } = this;
    const name = `--v${this.#count++}`;
    const [, number, unit] = (random.chance(0.08) && /^([\d.]+)([a-z]+|%)$/.exec(textOf(run))) || [];
    const held = unit ? [number] : run;
    const value = () => this.write(held, depth < MAX_CHAIN && random.chance(0.3) ? 1 : 0, depth + 1);
    this.#define(name, textOf(held), value);
    return `var(${name}${random.chance(0.25) ? fallback(value()) : ''})${unit ?? ''}`;
  }

  #define(name, right, value) {
    const { random } = this;
    const add = (selector, text = value()) => this.definitions.push([selector, `${name}: ${text}`]);
    const theme = () => `.${random.pick(themes)}`;
    const kind = random.pick(['global', 'global', 'global', 'own', 'own', 'registered', 'theme', 'print', 'script']);
    if (kind === 'script') return void (this.scripted[name] = right);
    if (kind === 'registered') return this.#register(name, right, (text) => add(theme(), text));
    if (kind === 'print') return void this.atRules.push(`@media print { :root { ${name}: ${value()} } }`);

    const selector = kind === 'own' ? '#use' : kind === 'theme' ? theme() : random.pick(everywhere);
    add(selector, random.chance(0.03) ? `var(${name}) ${value()}` : value());
    if (random.chance(0.1)) add(selector, value() + (random.chance(0.3) ? ' !important' : ''));
    while (random.chance(0.3)) add(theme(), random.chance(0.15) ? random.pick(switches) : value());
  }

  #register(name, right, addToTheme) {
    const { random } = this;
    const suiting = registrations.filter(([, values]) => values.includes(right));
    const [syntax, values] = random.pick(suiting.length > 0 && random.chance(0.7) ? suiting : registrations);
    // An initial value cannot depend on the font.
    const initial = random.pick(values.filter((value) => !value.endsWith('em')));
    this.atRules.push(
      `@property ${name} { syntax: "${syntax}"; inherits: ${random.chance(0.8)}; initial-value: ${initial} }`,
    );
    addToTheme(values.includes(right) ? right : random.pick(values));
  }
}

/** The sheet has one use, in the rule `#use`. `withoutFallbacks` is the same sheet less its fallbacks. */
export function drawVariableSheet(random) {
  const [property, valid] = random.pick(declarations);
  const draft = new Draft(random);
  const value = draft.write(partsOf(parseValue(valid).nodes), random.integer(1, 3));
  const blocks = new Map([...everywhere, ...themes.map((theme) => `.${theme}`), '#use'].map((name) => [name, []]));
  for (const [selector, declaration] of draft.definitions) blocks.get(selector).push(declaration);
  blocks.get('#use').push(`${property}: ${value}`);
  const rules = [...blocks].flatMap(([selector, block]) => (block.length ? `${selector} { ${block.join('; ')} }` : []));
  const marked = [...draft.atRules, ...rules].join(' ');
  const withFallbacks = (text) => text.replace(/[«»]/g, '');
  return {
    property,
    value: withFallbacks(value),
    isInFallback: (offset) => depthsIn(value)[offset] > 0,
    css: withFallbacks(marked),
    withoutFallbacks: dropFallbacks(marked),
    scripted: Object.entries(draft.scripted).map(([name, text]) => [name, withFallbacks(text)]),
  };
}

/** In how many fallbacks each character stands. */
function depthsIn(marked) {
  let depth = 0;
  return [...marked].flatMap((letter) => {
    depth += { '«': 1, '»': -1 }[letter] ?? 0;
    return '«»'.includes(letter) ? [] : depth;
  });
}

function dropFallbacks(text) {
  const rest = text.replace(/«[^«»]*»/g, '');
  return rest === text ? text : dropFallbacks(rest);
}
