/**
 * Most values are one keyword, number, hex colour or URL. Where the grammar takes such a value with no rule on the way,
 * its canonical text is known without tokens or a match. All else, and every failure, takes the long way.
 */
import { numericTypes, referredTerm } from '../../../grammar/terms/terms.js';
import type { NumericTypeName, Term } from '../../../grammar/terms/terms.js';
import type { Entry } from '../match/grammar.js';
import { literalTest } from '../match/numerics.js';
import type { LiteralTest } from '../match/numerics.js';
import { readHexColor } from '../model/srgb.js';
import { printColor } from '../print/canonical.js';
import type { Rulebook } from './production.js';
import type { Settings } from './settings.js';

/** What a property takes as its whole value. */
interface LoneValues {
  keywords: Set<string>;
  literals: LiteralTest[];
  takesColor: boolean;
  takesUrl: boolean;
}

const known = new WeakMap<Entry, LoneValues>();

/** A number as it is printed, but maybe for the zero before its point. */
const plainNumeric = /^(-?)(?:(0(?=\.)|[1-9]\d{0,8}))?(\.\d{0,5}[1-9])?([a-z]*|%)$/;
/** With nothing to escape, and nothing that may be a template's. */
const plainUrl = /^url\("[\w !#%&'()*+,./:;=?@[\]~-]*"\)$/;

export function loneValueText(entry: Entry, source: string, settings: Settings, rules: Rulebook): string | undefined {
  const { output, colors, lengths, precision } = settings;
  if (output !== 'canonical' || colors !== 'cssom' || lengths !== 'cssom' || precision !== undefined) return undefined;
  const lone = known.get(entry) ?? gather(entry, settings, rules);
  const first = source.charCodeAt(0);
  if (first >= 0x61) return lone.keywords.has(source) || (lone.takesUrl && plainUrl.test(source)) ? source : undefined;
  if (first !== 0x23) return lone.literals.length > 0 ? numericText(source, lone.literals, settings) : undefined;
  const color = lone.takesColor ? readHexColor(source.slice(1)) : undefined;
  return color && printColor(color);
}

function numericText(source: string, literals: LiteralTest[], { units }: Settings): string | undefined {
  const parts = plainNumeric.exec(source);
  if (!parts || (parts[2] === undefined && parts[3] === undefined)) return undefined;
  const value = parseFloat(source);
  const unit = parts[4] ?? '';
  if (!literals.some((takes) => takes(value, unit, units))) return undefined;
  return parts[2] === undefined ? source.replace('.', '0.') : source;
}

function gather(entry: Entry, { grammar }: Settings, { ruleFor }: Rulebook): LoneValues {
  const lone: LoneValues = { keywords: new Set(), literals: [], takesColor: false, takesUrl: false };

  function visitDefinition({ key, term, definition }: Entry, isReferred: boolean): void {
    // One side stands for itself.
    const isPlain = definition.family === 'sides' ? definition.syntax?.includes('/') === false : !ruleFor(key);
    if (isPlain) visit(isReferred ? referredTerm(key, term) : term);
  }

  function visit(term: Term): void {
    if (term.kind === 'keywords') term.words.forEach((word) => lone.keywords.add(word));
    else if (term.kind === 'oneOf') term.terms.forEach(visit);
    else if (term.kind === 'repeat' && term.min <= 1) visit(term.term);
    else if (term.kind === 'primitive' && isNumericType(term.name)) lone.literals.push(literalTest(term.name, term));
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
