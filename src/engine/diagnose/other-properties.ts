/** The right value on the wrong property. */
import { isDraftOnly } from '../match/drafts.js';
import type { Entry, Grammar } from '../match/grammar.js';
import { matchWhole } from '../match/matcher.js';
import { Run } from '../match/run.js';
import { partsOf } from '../model/match.js';
import { namedColors } from '../model/named-colors.js';
import type { Match } from '../model/value.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Site } from './repairs/site.js';
import { everydayProperties, neutralWords } from './words/common-words.js';
import { ownersOf, vocabularyOf } from './words/vocabulary.js';

const MAX_HOMES = 2;

/** `transform` and `transition` are mixed up for no better reason than their first five letters. */
const SIMILAR_START = 5;

/** The properties whose values of several parts are like no other's. */
const tellingShorthands = new Set(['border', 'box-shadow', 'transition', 'animation', 'transform', 'filter']);

interface Relatives {
  /** Its longhands, the other longhands of its shorthands, and those shorthands. */
  family: Entry[];
  /** Those that are named like it. */
  namesakes: Entry[];
}

const known = new WeakMap<Entry, Relatives>();

function relativesOf(entry: Entry, grammar: Grammar): Relatives {
  const { key } = entry;
  const words = `(?:${[key.split('-')[0], key.split('-').at(-1)].join('|')})`;
  const isNamedAlike = new RegExp(`^${key.slice(0, SIMILAR_START)}|^${words}(?:-|$)|-${words}$`);
  const named = grammar
    .keys()
    .filter((name) => isNamedAlike.test(name) && /^[a-z]/.test(name) && name !== key && !isDraftOnly(name))
    .sort((a, b) => Number(b.startsWith(key)) - Number(a.startsWith(key)) || a.length - b.length)
    .flatMap((name) => (grammar.get(name).key === name ? [grammar.get(name)] : []));
  const shorthands = named
    .filter(({ definition }) => definition.longhands?.includes(key))
    .sort((a, b) => (a.definition.longhands?.length ?? 0) - (b.definition.longhands?.length ?? 0));
  const longhands = [entry, ...shorthands].flatMap(({ definition }) => definition.longhands ?? []);
  const family = [...new Set([...longhands.map((name) => grammar.get(name)), ...shorthands])].filter(
    (other) => other !== entry,
  );
  return { family, namesakes: named.filter((other) => !family.includes(other)) };
}

const namesIn = (match: Match | undefined): string[] =>
  partsOf(match).flatMap((part) =>
    part.kind === 'production' ? namesIn(part.body) : part.kind === 'identifier' ? [part.name] : [],
  );

/** The properties that would take the whole value, if there is a reason to think of them. */
export function homesOf(site: Site): string[] {
  const { entry, parsed, settings, culprit, parent, source } = site;
  const { grammar, units } = settings;
  const { components } = parsed;
  const word = components.length === 1 && components[0]?.kind === 'ident' ? components[0].name : undefined;
  if (!/^[\w-]+$/.test(entry.key) || parent || site.fault || neutralWords.has(word ?? '')) return [];

  function takesIt(other: Entry): boolean {
    const match =
      other.term.first & (components[0]?.bits ?? 0) && matchWhole(other.matcher, components, new Run(source, units));
    if (!match || components.some(({ kind, name }) => kind === 'ident' && isDraftOnly(other.key, name))) return false;
    // Any word passes for a name, so one counts only beside other parts, in a shorthand that is named alike.
    const names = namesIn(match);
    if (names.length > 0 && !other.key.startsWith(entry.key.slice(0, 4))) return false;
    const isName = (name: string): boolean =>
      !vocabularyOf(other, grammar).keywords.has(name) && !site.vocabulary.keywords.has(name);
    return (
      names.length === 0 ||
      (names.length < components.length && other.definition.longhands !== undefined && names.every(isName))
    );
  }

  const relatives = known.get(entry) ?? relativesOf(entry, grammar);
  known.set(entry, relatives);
  const home = relatives.family.find(
    (other) => (culprit || entry.definition.longhands?.includes(other.key)) && takesIt(other),
  );
  if (home) return [home.key];
  // Numbers, strings and colours suit so many properties that they point to none.
  const isTelling = ({ kind, name }: ComponentValue): boolean =>
    kind === 'numeric'
      ? /^m?s$/.test(name)
      : kind === 'url' || (name !== '' && !namedColors.has(name) && !/^(?:rgb|hsl|calc)/.test(name));
  if (!culprit || !components.some(isTelling)) return [];

  // A shorthand of many parts takes all their keywords, and is the home of none alone.
  const isHome = (other: Entry): boolean =>
    other !== entry &&
    (components.length > 1 || !['border', 'transition', 'animation'].includes(other.key)) &&
    takesIt(other);
  const everyday = everydayProperties.filter((name) => isHome(grammar.get(name)));
  const alike = everyday.filter((name) => relatives.namesakes.includes(grammar.get(name)));
  if (alike.length > 0) return alike.slice(0, MAX_HOMES);
  // Several parts fit many a shorthand by chance, as `1px solid none` does `text-decoration`.
  const isTypical = (name: string): boolean =>
    components.length === 1 || (tellingShorthands.has(name) && !components.some((part) => neutralWords.has(part.name)));
  const typical = everyday.filter(isTypical);
  if (typical.length > 0) return typical.length > MAX_HOMES + 1 ? [] : typical.slice(0, MAX_HOMES);
  // A plain English word is a keyword of some obscure property by chance, and a hyphenated one is not.
  const namesakes = relatives.namesakes.map(({ key }) => key);
  const owners = (ownersOf(word ?? '') ?? []).filter(
    (name) => word?.includes('-') === true || namesakes.includes(name),
  );
  const kin = namesakes.filter((name) => components.length === 1 || name.split('-')[0] === entry.key.split('-')[0]);
  const rare = (word === undefined ? kin : owners).filter((name) => !isDraftOnly(name) && isHome(grammar.get(name)));
  return rare.length > MAX_HOMES ? [] : rare;
}
