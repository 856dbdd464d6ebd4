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
}

/** Gives its guesses, likeliest first. */
export type Editor = (site: Site, trials: Trials) => Iterable<Edit>;

export const edit = ({ start, end }: Range, text: string, complaint: string): Edit => ({ start, end, text, complaint });

export const doubtful = (guess: Edit): Edit => ({ ...guess, isDoubtful: true });
