/**
 * Nearly every declaration uses nothing that a target lacks, and its words alone tell so, much sooner than a match.
 * The sieve knows no grammar: whatever might be lacking is left for the match to decide.
 */
import { ANYWHERE, CSS_WIDE, IN_MATH, ITSELF, specialWords, unitWord } from '../../../grammar/support/table.js';
import type { Audience } from './audience.js';
import { featureOf, scopeOf, supportTable } from './features.js';
import type { Feature, Scope } from './features.js';

/** In a shape: the name of a variable, and colours as CSS 3 had them. */
const harmless = /(?<=var\()--a\b|rgb\(\d, \d, \d\)|rgba\(\d, \d, \d, \d\)/g;
/** Escapes, comments, prefixes and functions of the author's. */
const unclear = /\\|\/\*|(?<![\w-])-[a-z-]|attr\(|[^\t-~]/;
/** An operator with anything after it but a plain number that is not zero. */
const arithmetic = /[*/](?! ?-?1[ ,)])/;
const token = /[%"']|#\w+|[\d.]+(?:e[+-]?\d+)?([a-z]*)|[a-z][\w-]*\(?/g;

function wordOf(text: string): string {
  if (text === '%') return '<percentage>';
  if (text === '"' || text === "'") return '<string>';
  return text[0] === '#' && text.length % 4 === 1 ? specialWords.hexAlpha : text;
}

export class Sieve {
  /** For a property or a function: the scopes in reach. `null` if a target lacks what no word gives away. */
  readonly #reaches = new Map<string, Scope[] | null>();

  constructor(private readonly audience: Audience) {}

  /** `key` is a standard property in lower case, and `shape` comes from `shapeOf`. */
  isClear(key: string, shape: string): boolean {
    let scopes = this.#reachOf(key);
    if (!scopes) return false;
    const text = shape.toLowerCase().replace(harmless, '');
    if (unclear.test(text) || (text.includes('(') && arithmetic.test(text))) return false;
    token.lastIndex = 0;
    for (let found = token.exec(text); found; found = token.exec(text)) {
      const { 0: word, 1: unit } = found;
      if (word.endsWith('(')) {
        const inside = this.#reachOf(`${word})`);
        if (!inside || this.#isLacking(`${word})`, scopes)) return false;
        scopes = [...new Set([...scopes, ...inside])];
      } else if (unit !== '' && this.#isLacking(unit ? unitWord(unit) : wordOf(word), scopes)) return false;
    }
    return true;
  }

  #isLacking(word: string, scopes: Scope[]): boolean {
    return scopes.some(({ words }) => this.#lacks(words.get(word)));
  }

  #lacks(feature: Pick<Feature, 'row'> | undefined): boolean {
    return feature !== undefined && this.audience.lacking(feature) !== 0n;
  }

  #reachOf(root: string): Scope[] | null {
    let reach = this.#reaches.get(root);
    if (reach !== undefined) return reach;
    const { reaches } = supportTable();
    const [hiddenRows = [], ...names] = (Object.hasOwn(reaches, root) && reaches[root]) || [];
    const isFunction = root.endsWith(')');
    const own = featureOf(isFunction ? ANYWHERE : root, isFunction ? root : ITSELF);
    const isOpen = this.#lacks(own) || hiddenRows.some((row) => this.#lacks({ row }));
    const all = [root, ...names, ...(isFunction ? [IN_MATH] : [ANYWHERE, CSS_WIDE])];
    reach = isOpen ? null : all.flatMap((name) => scopeOf(name) ?? []);
    // Names that the table does not know could be without number.
    if (own) this.#reaches.set(root, reach);
    return reach;
  }
}
