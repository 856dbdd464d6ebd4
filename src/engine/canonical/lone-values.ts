/**
 * Most values are one keyword, number, hex colour, string or URL. Where the grammar takes such a value with no rule on
 * the way, its canonical text is known without tokens or a match. All else, and every failure, takes the long way.
 */
import { isProperty, numericTypes, referredTerm } from '../../../grammar/terms/terms.js';
import type { NumericTypeName, Term } from '../../../grammar/terms/terms.js';
import { loneParts } from '../match/combinators.js';
import type { Entry } from '../match/grammar.js';
import { literalTest } from '../match/numerics.js';
import type { LiteralTest } from '../match/numerics.js';
import { namedColors } from '../model/named-colors.js';
import { cssWideKeywords } from '../model/reserved-words.js';
import { readHexColor } from '../model/srgb.js';
import { printColor } from '../print/canonical.js';
import type { Rulebook } from './production.js';
import type { Settings } from './settings.js';

/** What a property takes as its whole value. */
interface LoneValues {
  keywords: Set<string>;
  literals: LiteralTest[];
  takesColor: boolean;
  takesString: boolean;
  takesUrl: boolean;
}

const known = new WeakMap<Entry, LoneValues>();

/** A number as it is printed, but maybe for the zero before its point. Fifteen digits survive in a double. */
const plainNumeric = /^(-?)(?![\d.]{16})(0(?=\.)|(?<!-)0|[1-9]\d*)?(\.\d*[1-9])?([a-z]*|%)$/;
/** With nothing to escape, and nothing that may be a template's; or the one escape of an icon, as it is printed. */
const plainString = /^(["'])([\w !#%&*+,./:;=?@[\]~-]*|\\[1-9a-cef][\da-f]{2,3})\1$/;
const plainUrl = /^url\("[\w !#%&'()*+,./:;=?@[\]~-]*"\)$/;

export function loneValueText(entry: Entry, source: string, settings: Settings, rules: Rulebook): string | undefined {
  const { output, colors, lengths, precision } = settings;
  if (output === 'shortest' || colors !== 'cssom' || lengths !== 'cssom' || precision !== undefined) return undefined;
  if (cssWideKeywords.has(source)) return isProperty(entry.key) ? source : undefined;
  const text = canonicalText(source, known.get(entry) ?? gather(entry, settings, rules), settings);
  return output === 'source' ? text && source : text;
}

function canonicalText(source: string, lone: LoneValues, settings: Settings): string | undefined {
  const first = source.charAt(0);
  if (first >= 'a') return isKeyword(source, lone) || (lone.takesUrl && plainUrl.test(source)) ? source : undefined;
  if (first === '"' || first === "'")
    return lone.takesString && plainString.test(source) ? `"${source.slice(1, -1)}"` : undefined;
  if (first !== '#') return lone.literals.length > 0 ? numericText(source, lone.literals, settings) : undefined;
  const color = lone.takesColor ? readHexColor(source.slice(1)) : undefined;
  return color && printColor(color);
}

const isKeyword = (word: string, { keywords, takesColor }: LoneValues): boolean =>
  keywords.has(word) || (takesColor && (word === 'transparent' || word === 'currentcolor' || namedColors.has(word)));

function numericText(source: string, literals: LiteralTest[], { units }: Settings): string | undefined {
  const takes = (value: number, unit: string): boolean => literals.some((test) => test(value, unit, units));
  if (source === '0') return takes(0, '') ? '0' : takes(0, 'px') ? '0px' : undefined;
  const parts = plainNumeric.exec(source);
  if (!parts || (parts[2] === undefined && parts[3] === undefined)) return undefined;
  if (!takes(parseFloat(source), parts[4] ?? '')) return undefined;
  return parts[2] === undefined ? source.replace('.', '0.') : source;
}

function gather(entry: Entry, { grammar }: Settings, { ruleFor }: Rulebook): LoneValues {
  const lone: LoneValues = {
    keywords: new Set(),
    literals: [],
    takesColor: false,
    takesString: false,
    takesUrl: false,
  };

  function visitDefinition({ key, term, definition }: Entry, isReferred: boolean): void {
    // One side stands for itself.
    const isSided = definition.family === 'sides' || definition.family === 'pair';
    const isPlain = isSided || !ruleFor(key);
    if (isPlain) visit(isReferred ? referredTerm(key, term) : term);
  }

  function visit(term: Term): void {
    if (term.kind === 'keywords') term.words.forEach((word) => lone.keywords.add(word));
    else if (term.kind === 'oneOf') term.terms.forEach(visit);
    else if (term.kind === 'sequence') loneParts(term.terms).forEach(visit);
    else if (term.kind === 'repeat' && term.min <= 1) visit(term.term);
    else if (term.kind === 'primitive' && isNumericType(term.name)) lone.literals.push(literalTest(term.name, term));
    else if (term.kind === 'primitive') lone.takesString ||= term.name === 'string';
    else if (term.kind !== 'reference' || grammar.addedKeys.has(term.name) || term.name.endsWith('()>')) return;
    else if (term.name === '<color>') lone.takesColor = true;
    else if (term.name === '<url>') lone.takesUrl = true;
    else visitDefinition(grammar.get(term.name), true);
  }

  visitDefinition(entry, false);
  known.set(entry, lone);
  return lone;
}

const isNumericType = (name: string): name is NumericTypeName => (numericTypes as readonly string[]).includes(name);
