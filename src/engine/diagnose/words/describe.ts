/** Puts in plain words what a property or a function takes. Nothing that only a draft has is named. */
import { childTerms, referredTerm, walkTerms } from '../../../../grammar/terms/terms.js';
import type { Term } from '../../../../grammar/terms/terms.js';
import { isDraftOnly } from '../../match/drafts.js';
import type { Entry, Grammar } from '../../match/grammar.js';
import { matchWhole } from '../../match/matcher.js';
import { Run } from '../../match/run.js';
import { standardUnits } from '../../model/units.js';
import { parseComponents } from '../../syntax/parse.js';
import { examples, listed, nouns, phrases } from './phrases.js';
import { vocabularyOf } from './vocabulary.js';

const MAX_WORDS = 8;
const MAX_WORDS_LENGTH = 90;
const counts = ['no', 'one', 'two', 'three', 'four', 'five', 'six'];

/** The values of a term that are no keywords: what they may be, and how many there are. */
interface Values {
  nouns: Map<string, string>;
  min: number;
  max: number;
  /** They are of different kinds, so that to count them together would mislead. */
  isMixed: boolean;
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

function valuesOf(term: Term, grammar: Grammar, words: Set<string>): Values | undefined {
  const key = term.kind === 'primitive' ? `<${term.name}>` : term.kind === 'reference' ? term.name : '';
  const named = nouns.get(key);
  if (named && term.kind === 'primitive' && term.min !== undefined && term.max !== undefined) {
    const range = ` from ${String(term.min)} to ${String(term.max)}`;
    return { nouns: new Map(named.map(([one, many]) => [one + range, many + range])), min: 1, max: 1, isMixed: false };
  }
  if (named) return { nouns: new Map(named), min: 1, max: 1, isMixed: false };
  if (term.kind === 'reference') return valuesOf(referredTerm(key, grammar.get(key).term), grammar, words);
  if (term.kind === 'keywords') for (const word of term.words) words.add(word);
  if ('body' in term) return undefined;

  const parts = childTerms(term).flatMap((child) => valuesOf(child, grammar, words) ?? []);
  if (parts.length === 0) return undefined;
  const all = new Map(parts.flatMap((part) => [...part.nouns]));
  const [mins, maxes] = [parts.map(({ min }) => min), parts.map(({ max }) => max)];
  const [least, most] = term.kind === 'repeat' ? [term.min, term.max ?? Infinity] : [1, 1];
  return {
    nouns: all,
    min: least * (term.kind === 'oneOf' || term.kind === 'anyOf' ? Math.min(...mins) : sum(mins)),
    max: most * (term.kind === 'oneOf' ? Math.max(...maxes) : sum(maxes)),
    isMixed: parts.some((part) => part.isMixed || (term.kind !== 'oneOf' && part.nouns.size < all.size)),
  };
}

function wordValues({ nouns: kinds, min, max, isMixed }: Values): string[] {
  if (max === 1 || isMixed) return [...kinds.keys()];
  const [least, most] = [Math.max(1, min), max].map((count) => counts[count] ?? String(count));
  const count =
    max === Infinity
      ? `${least} or more`
      : least === most
        ? least
        : `${least} ${max - Math.max(1, min) > 1 ? 'to' : 'or'} ${most}`;
  return [`${count} ${listed([...kinds.values()])}`];
}

/** The best-known keywords tend to have one word. */
function wordKeywords(words: string[]): string[] {
  const quoted = words.toSorted((a, b) => Number(a.includes('-')) - Number(b.includes('-'))).map((word) => `"${word}"`);
  const shown = quoted.slice(0, MAX_WORDS);
  while (shown.join(', ').length > MAX_WORDS_LENGTH) shown.pop();
  return shown.length < quoted.length ? [`a keyword such as ${listed(shown.slice(0, 6))}`] : shown;
}

function describeTerm(term: Term, grammar: Grammar, offers: (word: string) => boolean): string | undefined {
  const words = new Set<string>();
  const values = valuesOf(term, grammar, words);
  const [kinds, keywords] = [values ? wordValues(values) : [], wordKeywords([...words].filter(offers))];
  if (values?.isMixed)
    return `parts such as ${listed([...kinds, ...keywords.slice(0, 3).filter((word) => word.startsWith('"'))])}`;
  const example = keywords.length === 0 && examples.get(listed(kinds));
  if (example) return `${listed(kinds)}, such as ${example}`;
  const isCounted = values !== undefined && values.max > 1 && keywords.length > 0;
  return (isCounted ? `${listed(kinds)}, or ${listed(keywords)}` : listed([...kinds, ...keywords])) || undefined;
}

/** `border` takes values for width, style and color. */
function describeParts({ key, definition: { longhands, family } }: Entry): string | undefined {
  if (!longhands || longhands.length < 3 || family === 'sides' || family === 'same') return undefined;
  return `values for its ${listed(
    longhands.map((name) => name.replace(`${key}-`, '')),
    'and',
  )}`;
}

const descriptions = new WeakMap<Entry, Map<string, string | undefined>>();

/** What follows "takes": for the property itself or, with `call`, for one of its functions. */
export function describe(entry: Entry, grammar: Grammar, call = ''): string | undefined {
  const known = descriptions.get(entry) ?? new Map<string, string | undefined>();
  if (!known.has(call))
    descriptions.set(entry, known.set(call, call ? describeCall(entry, grammar, call) : describeEntry(entry, grammar)));
  return known.get(call);
}

function describeEntry(entry: Entry, grammar: Grammar): string | undefined {
  const { key, term, matcher } = entry;
  const standsAlone = (word: string): boolean =>
    !word.startsWith('-') &&
    !isDraftOnly(key, word) &&
    matchWhole(matcher, parseComponents(word).components, new Run(word, standardUnits)) !== false;
  const own = grammar.addedKeys.has(key) ? undefined : (phrases.get(key) ?? describeParts(entry));
  return own ?? describeTerm(referredTerm(key, term), grammar, standsAlone);
}

function describeCall(entry: Entry, grammar: Grammar, name: string): string | undefined {
  const phrase = phrases.get(`${name}()`);
  if (phrase) return phrase;
  const terms = [...vocabularyOf(entry, grammar).keys].flatMap((key) => grammar.find(key)?.term ?? []);
  const call = terms
    .flatMap((term) => [...walkTerms(term)])
    .find((term) => term.kind === 'function' && term.name.toLowerCase() === name);
  return call?.kind === 'function'
    ? describeTerm(call.body, grammar, (word) => !isDraftOnly(entry.key, word))
    : undefined;
}
