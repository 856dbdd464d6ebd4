/** One prelude in, one outcome out: the condition or the name of an at-rule, or the selector of a keyframe. */
import { KEYFRAME_SELECTOR } from '../../../grammar/terms/terms.js';
import type { Settings } from '../canonical/settings.js';
import { applied } from '../diagnose/repairs/trials.js';
import { wordProblem } from '../diagnose/wording.js';
import { judge } from '../judge.js';
import { isForeignPunctuation, reasonToSkipText } from '../match/foreign.js';
import { faultAt } from '../model/problem.js';
import type { Fault, Problem } from '../model/problem.js';
import type { Need } from '../support/uses.js';
import { rangeOf, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { LimitExceeded, MAX_CONDITION_LENGTH } from '../syntax/limits.js';
import { parseComponents } from '../syntax/parse.js';
import { movedBy } from './features.js';
import { nameChecks } from './names.js';
import { printKeyframeSelector, printQueries } from './print.js';
import { readContainerQueries, readMediaQueries } from './queries.js';
import { GiveUp, refuse } from './reader.js';
import type { Query, Reader } from './reader.js';
import { readImportConditions, readSupports } from './supports.js';

/** What is wrong with a prelude is only ever a doubt, since no rule is removed. */
export type PreludeOutcome =
  | { status: 'valid'; value: string; needs: Need[]; queries?: Query[] | undefined }
  | { status: 'unknown'; problem: Problem }
  | { status: 'skipped' };

export interface PreludePlace {
  /** Whether the rule has a block. It is taken to have one, unless this says otherwise. */
  hasBlock?: boolean;
  mayRepair?: Reader['mayRepair'] | undefined;
}

/** Reads the parts of a prelude, and gives its new text if it has a canonical one. */
type PreludeReader = (
  parts: ComponentValue[],
  reader: Reader,
  hasBlock: boolean,
) => { value: string; queries?: Query[] } | void;

const queriesOf =
  (atRule: string, read: (parts: ComponentValue[], reader: Reader) => Query[]): PreludeReader =>
  (parts, reader) => {
    const queries = read(parts, reader);
    return { queries, value: printQueries(atRule, queries, reader.settings) };
  };

const readKeyframeSelector: PreludeReader = (parts, { source, settings, mayRepair }) => {
  const entry = settings.grammar.get(KEYFRAME_SELECTOR);
  const verdict = judge(entry, source, settings);
  if ('fault' in verdict && !mayRepair(entry, source))
    throw new GiveUp(movedBy(0, verdict.fault, 'bad-keyframe-selector'));
  // Only WebKit takes math here, so to work it out would bring a keyframe to life in the others.
  if (verdict.status !== 'valid' || parts.some(({ kind }) => kind === 'function')) throw new GiveUp();
  return { value: printKeyframeSelector(source, verdict, settings) };
};

/** By the rule's name. A keyframe has none. */
const readers = new Map<string, PreludeReader>([
  ['media', queriesOf('media', readMediaQueries)],
  ['container', queriesOf('container', readContainerQueries)],
  ['supports', (parts, reader) => void readSupports(parts, reader)],
  ['import', (parts, reader) => readImportConditions(parts, reader)],
  ['', readKeyframeSelector],
  ...nameChecks,
]);

const links = new Map([
  ['media', 'https://drafts.csswg.org/mediaqueries-5/#mq-syntax'],
  ['container', 'https://drafts.csswg.org/css-conditional-5/#container-rule'],
  ['supports', 'https://drafts.csswg.org/css-conditional-3/#at-supports'],
  ['import', 'https://drafts.csswg.org/css-cascade-5/#at-import'],
  ['', 'https://drafts.csswg.org/css-animations-1/#keyframes'],
]);

/** `atRule` is the rule's name in lower case, with no `@` or prefix, or the empty string for a keyframe. */
export function outcomeOfPrelude(
  atRule: string,
  source: string,
  settings: Settings,
  place: PreludePlace = {},
): PreludeOutcome {
  const name = atRule && `@${atRule}`;
  if (settings.ignores?.(name, source)) return { status: 'skipped' };
  // A breakpoint that is rounded, or turned into another unit, would move.
  const exact: Settings = {
    ...settings,
    precision: undefined,
    lengths: settings.lengths === 'px' ? 'cssom' : settings.lengths,
  };
  const outcome = read(atRule, source, exact, place);
  if (!('fault' in outcome)) return outcome;
  const { fault } = outcome;
  const mended = fault.suggestion === undefined ? undefined : applied(source, fault, fault.suggestion);
  const left = mended === undefined ? undefined : read(atRule, mended, exact, place);
  // A repair is offered if it leaves no fault but in a later test, which is reported next.
  const isSure =
    !left || !('fault' in left) || (left.fault.code === fault.code && isInLaterTest(left.fault, fault, mended ?? ''));
  const problem = wordProblem(
    isSure ? fault : { ...fault, suggestion: undefined },
    name,
    source,
    links.get(atRule),
    'unknown',
  );
  return { status: 'unknown', problem };
}

const isInLaterTest = (later: Fault, { start, suggestion = '' }: Fault, mended: string): boolean =>
  /\)\s*(?:,|and\b|or\b)/i.test(mended.slice(start + suggestion.length, later.start));

function read(
  atRule: string,
  source: string,
  settings: Settings,
  place: PreludePlace,
): PreludeOutcome | { fault: Fault } {
  const readParts = readers.get(atRule);
  if (!readParts) return { status: 'skipped' };
  const reader: Reader = { source, settings, needs: [], mayRepair: place.mayRepair ?? (() => false) };
  try {
    const { components, hasComment } = parseComponents(source);
    const parts = atRule === 'import' ? afterAddress(components) : components;
    const { start, end } = rangeOf(parts);
    if (end - start > MAX_CONDITION_LENGTH)
      throw new LimitExceeded(`is longer than ${String(MAX_CONDITION_LENGTH)} characters`);
    if (isDeliberate(source.slice(start, end), parts, links.has(atRule))) return { status: 'skipped' };
    const { value = source, queries } = readParts(parts, reader, place.hasBlock ?? true) ?? {};
    return {
      status: 'valid',
      value: hasComment || settings.output === 'source' ? source : value,
      needs: reader.needs,
      queries,
    };
  } catch (error) {
    if (error instanceof GiveUp) return error.fault ? { fault: error.fault } : { status: 'skipped' };
    if (!(error instanceof LimitExceeded)) throw error;
    return {
      fault: faultAt({ start: 0, end: source.length }, 'limit-exceeded', `${error.message}, so it was not checked`),
    };
  }
}

function afterAddress([address, ...rest]: ComponentValue[]): ComponentValue[] {
  // Less puts options before the address, and Sass may leave out its quotes.
  if (address?.kind !== 'string' && address?.kind !== 'url' && address?.name !== 'url') throw new GiveUp();
  const next = rest.find(({ kind, text }) => kind === 'delimiter' && text.toLowerCase() === '@import');
  return next ? refuse(next, 'starts another rule, so a semicolon is missing before it') : rest;
}

/** Whether a prelude has a hack or a prefixed word, and so is written for certain browsers; or is for another tool. */
function isDeliberate(text: string, parts: ComponentValue[], isCondition: boolean): boolean {
  const isForeign = (part: ComponentValue): boolean =>
    (isForeignPunctuation(part) && !/^[<>=&]$/.test(part.text) && !(part.text === '%' && /\d\s+%/.test(text))) ||
    (isCondition && /^(?:min-|max-)?-[a-z]+-/.test(part.name) && part.kind !== 'numeric');
  const outsideSelectors = [...walkComponents(parts.filter(({ name }) => name !== 'selector' && name !== 'style'))];
  return (
    (isCondition && text.includes('\\')) || reasonToSkipText(text) !== undefined || outsideSelectors.some(isForeign)
  );
}
