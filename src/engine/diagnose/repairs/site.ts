import type { Fault } from '../../model/problem.js';
import { isDelimiter } from '../../syntax/component-values.js';
import type { ComponentValue, Range } from '../../syntax/component-values.js';
import { vocabularyOf } from '../words/vocabulary.js';
import type { Vocabulary } from '../words/vocabulary.js';
import type { Failure } from './failure.js';

/** The place in a value at which matching stopped. */
export interface Site extends Failure {
  source: string;
  vocabulary: Vocabulary;
  /** The function or block that holds the place. */
  parent: ComponentValue | undefined;
  siblings: ComponentValue[];
  index: number;
  /** The first component value that no alternative got past. There is none where the list ends too early. */
  culprit: ComponentValue | undefined;
  previous: ComponentValue | undefined;
  next: ComponentValue | undefined;
  /** The fault of a culprit that is of the right kind, such as a length out of range. */
  fault: Fault | undefined;
}

export function siteOf(failure: Failure): Site {
  const { entry, parsed, run, settings } = failure;
  let parent: ComponentValue | undefined;
  let siblings = parsed.components;
  let culprit = siblings.find(({ end }) => end > run.furthest);
  const descend = (holder: ComponentValue, offset: number): ComponentValue | undefined => {
    [parent, siblings] = [holder, holder.children];
    return siblings.find(({ end }) => end > offset);
  };
  while (culprit && culprit.start < run.furthest) culprit = descend(culprit, run.furthest);

  const fault =
    culprit && run.fault && run.fault.start >= culprit.start && run.fault.end <= culprit.end ? run.fault : undefined;
  // Math is read whole, so only its fault knows the place inside it.
  while (fault && culprit && culprit.start < fault.start) culprit = descend(culprit, fault.start);
  const index = culprit ? siblings.indexOf(culprit) : siblings.length;
  const vocabulary = vocabularyOf(entry, settings.grammar);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  return {
    entry,
    parsed,
    run,
    settings,
    source: parsed.source,
    vocabulary,
    parent,
    siblings,
    index,
    culprit,
    previous,
    next,
    fault,
  };
}

export const textOf = ({ source }: Site, { start, end }: Range): string => source.slice(start, end);

export const spanning = (first: Range, last: Range): Range => ({ start: first.start, end: last.end });

/** The component values around the place, from one comma to the next. */
export function itemOf({ siblings, index }: Site): ComponentValue[] {
  const isComma = (part: ComponentValue): boolean => isDelimiter(part, ',');
  const end = siblings.findIndex((part, at) => at > index && isComma(part));
  return siblings.slice(
    siblings.findLastIndex((part, at) => at < index && isComma(part)) + 1,
    end < 0 ? undefined : end,
  );
}

const colorFunctions = new Set(['rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'color']);

export const isAmongChannels = ({ parent }: Site): boolean => colorFunctions.has(parent?.name ?? '');

export const takesPosition = ({ vocabulary: { keys } }: Site): boolean =>
  keys.has('<position>') || keys.has('<bg-position>');
