/** What Sass, Less and Stylus compute, and what they pass through for a browser to read. */
import type { Root } from 'postcss';
import { functionNames } from '#tables';
import type { Settings } from '../../engine/canonical/settings.js';
import { couldBeValid } from '../../engine/could-be-valid.js';
import { vocabularyOf } from '../../engine/diagnose/words/vocabulary.js';
import { takes } from '../../engine/match/grammar.js';
import type { Entry } from '../../engine/match/grammar.js';
import { holdsSubstitution, isSubstitution } from '../../engine/match/substitution.js';
import { isMath } from '../../engine/match/wildcard-math.js';
import { conversions } from '../../engine/model/units.js';
import { isDelimiter, walkComponents } from '../../engine/syntax/component-values.js';
import type { ComponentValue, Range } from '../../engine/syntax/component-values.js';
import { componentsOf, someComponent } from '../../engine/syntax/parse.js';
import type { Dialect } from './dialect.js';

/** Sass drops `null` from a list, and the rest are its operators. */
const sassWords = new Set(['null', 'and', 'or', 'not']);

/** Two numbers to CSS, and a sum to a preprocessor: `1px+2px`, `0 +2px`. */
const tightSum = /\d[a-z%]*[+-][\d.]|\s\+[\d.]/i;

/** Functions of CSS that a preprocessor has its own version of. Math is so too. */
const colorFunctions = new Set('rgb rgba hsl hsla hwb lab lch oklab oklch color'.split(' '));
const filterFunctions = new Set('alpha opacity contrast grayscale invert saturate fade'.split(' '));

/** Text that is not read as CSS reads it. Both have their own `round()`, and `rem()` is often the user's. */
const isReadOtherwise = (value: string): boolean =>
  tightSum.test(value) ||
  /[#@]\{/.test(value) ||
  someComponent(value, (part) => sassWords.has(part.text) || (isMath(part) && part.name !== 'calc'));

/** What a compiler can compute with: no relative unit, variable or origin colour. */
const isPlain = ({ kind, name }: ComponentValue): boolean =>
  kind === 'delimiter' || (kind === 'numeric' && (name === '' || name === '%' || conversions.has(name)));

/**
 * Less reads a value back with `$width` or `.mixin()[width]`. It can read any with `[]`, with a name that is computed,
 * and with `each()` over a ruleset. https://lesscss.org/features/#variables-feature-properties-as-variables-new-
 */
const lookUp = /\$\{?([\w-]+)|[\w)\]]\[\s*([\w-]+)\s*\]|[\w)\]]\[\s*(?:\]|\$@)|\$[@$]|\beach\(\s*[.#{]/g;

const lookUpsIn = (text: string): string[] =>
  Array.from(text.matchAll(lookUp), ([, accessed, lookedUp]) => accessed ?? lookedUp ?? '*');

export class Preprocessor {
  /** The functions that the stylesheet defines, which may have any name. */
  readonly #functions = new Set<string>();

  /** The properties whose values Less reads back, or `*` for any. */
  readonly #readBack: ReadonlySet<string>;

  constructor(
    private readonly dialect: Exclude<Dialect, 'css'>,
    root: Root,
  ) {
    this.#readBack = new Set(dialect === 'less' ? lookUpsIn(root.source?.input.css ?? root.toString()) : []);
    for (const node of root.nodes)
      if (node.type === 'atrule' && node.name === 'function') this.#functions.add(node.params.replace(/\s*\([^]*/, ''));
  }

  /** Whether the compiler may compute with the value of a property, so that its very spelling counts. */
  readsBack(property: string): boolean {
    return this.#readBack.has(property) || this.#readBack.has('*');
  }

  /** Whether the rewrite would compile to what the written value does. */
  allowsRewrite(written: string, wanted: string): boolean {
    const isUsers = ({ kind, text }: ComponentValue): boolean =>
      kind === 'function' ? this.#functions.has(text) : kind === 'ident' && this.dialect === 'stylus';
    return ![written, wanted].some((value) => isReadOtherwise(value) || someComponent(value, isUsers));
  }

  /** Whether the compiler would pass a repair through. Less before version 4 would divide `grid-column: 1 / 3`. */
  allowsRepair(property: string, written: string, mended: string): boolean {
    return !this.readsBack(property) && (this.mayCompute(written) || !this.mayCompute(mended));
  }

  /** Whether a value that is no valid CSS may compile to one. What is computed in it may come to anything. */
  mayRepair(entry: Entry, value: string, settings: Settings): boolean {
    const components = componentsOf(value);
    // Sass lets a list end in a comma.
    if (!components || this.#isExpression(components, value) || value.endsWith(',')) return true;
    const { functions } = vocabularyOf(entry, settings.grammar);
    let passedThrough = '';
    let done = 0;
    for (const part of walkComponents(components)) {
      if (part.start < done || !this.#isComputed(part, value, functions)) continue;
      passedThrough += `${value.slice(done, part.start)} var(--computed) `;
      done = part.end;
    }
    return done > 0 && couldBeValid(entry, passedThrough + value.slice(done), settings);
  }

  mayCompute(value: string): boolean {
    const components = componentsOf(value) ?? [];
    const computes = (part: ComponentValue): boolean => this.#isComputed(part, value, functionNames);
    return (
      /#\{|[$@]/.test(value) || this.#isExpression(components, value) || [...walkComponents(components)].some(computes)
    );
  }

  /** Whether the compiler works this part out, and writes the result in older syntax. */
  lowers(value: string, { start, end }: Range): boolean {
    const isWorkedOut = (part: ComponentValue): boolean => isMath(part) || /^(?:rgba?|hsla?|hwb)$/.test(part.name);
    return someComponent(
      value,
      (part) => part.start <= start && end <= part.end && isWorkedOut(part) && part.children.every(isPlain),
    );
  }

  /** Whether the list has an operator of its own. Before version 4, Less divides outside parentheses too. */
  #isExpression(list: ComponentValue[], value: string): boolean {
    const passes = this.dialect === 'sass' ? ',/' : ',';
    return list.some(({ kind, text, start, end }, index) => {
      if (kind === 'numeric') return tightSum.test(value.slice(list[index - 1]?.start ?? start, end));
      if (kind === 'delimiter') return !passes.includes(text);
      // A look-up in a map of Less: `#sizes[wide]`.
      if (kind === 'block') return text === '[' && list[index - 1]?.end === start;
      return kind === 'bad' || (kind === 'ident' && sassWords.has(text));
    });
  }

  #isComputed(part: ComponentValue, value: string, taken: ReadonlySet<string>): boolean {
    const { kind, name, text, children } = part;
    if (kind !== 'function') return kind === 'block' || (kind === 'ident' && this.dialect === 'stylus');
    if (this.#functions.has(text)) return true;
    // What stands first in a colour, or anywhere in math, decides whether the compiler can work it out.
    const isPassedOn = colorFunctions.has(name)
      ? children.slice(0, 1).some(isSubstitution)
      : isMath(part) && holdsSubstitution(part);
    if (isSubstitution(part) || isPassedOn) return false;
    if (colorFunctions.has(name)) return !takes('color', value.slice(part.start, part.end));
    return (
      !taken.has(name) ||
      filterFunctions.has(name) ||
      isMath(part) ||
      this.#isExpression(children, value) ||
      isDelimiter(children.at(-1), ',')
    );
  }
}
