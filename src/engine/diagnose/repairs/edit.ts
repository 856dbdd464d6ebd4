import type { Range } from '../../syntax/component-values.js';
import type { Site } from './site.js';
import type { Trials } from './trials.js';

/** A guess at what was meant: text to put in place of a range. It counts only if it makes the value valid. */
export interface Edit extends Range {
  text: string;
  /** What is wrong with the range, as it follows the range's text in a message. */
  complaint: string;
  /** It shows what is wrong, but other repairs are as likely, so it is not suggested. */
  isDoubtful?: boolean;
  /** The texts that are as likely as each other, if a message can name them. */
  rivals?: string[];
}

/** Gives its guesses, likeliest first. */
export type Editor = (site: Site, trials: Trials) => Iterable<Edit>;

export const edit = ({ start, end }: Range, text: string, complaint: string): Edit => ({ start, end, text, complaint });

export const doubtful = (guess: Edit): Edit => ({ ...guess, isDoubtful: true });

export const sureIf = (isSure: boolean, guess: Edit): Edit => (isSure ? guess : doubtful(guess));

/** The guess among equally likely texts for a range. It is sure only if just one of them fits there. */
export function oneOf({ source }: Site, trials: Trials, range: Range, texts: string[], complaint: string): Edit[] {
  const rivals = texts.length > 1 ? texts.filter((text) => trials.getsPast(source, range, text)) : texts;
  const [first] = rivals;
  if (first === undefined) return [];
  const guess = edit(range, first, complaint);
  return [rivals.length > 1 ? { ...doubtful(guess), rivals } : guess];
}
