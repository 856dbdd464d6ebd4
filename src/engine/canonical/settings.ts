/** The options, as the stages read them. */
import { standardGrammar } from '../match/grammar.js';
import type { Grammar } from '../match/grammar.js';
import { standardUnits } from '../model/units.js';
import type { Units } from '../model/units.js';

/** The default comes first. */
export const choices = {
  output: ['canonical', 'shortest', 'source'],
  colors: ['cssom', 'rgb', 'keep'],
  lengths: ['cssom', 'px', 'keep'],
  math: ['simplify', 'keep'],
} as const;

type Choices = { [Name in keyof typeof choices]: (typeof choices)[Name][number] };

export type Ignores = (property: string, value: string) => boolean;

export interface Settings extends Choices {
  precision: number | undefined;
  grammar: Grammar;
  units: Units;
  ignores: Ignores | undefined;
}

export const defaultSettings: Settings = {
  output: choices.output[0],
  colors: choices.colors[0],
  lengths: choices.lengths[0],
  math: choices.math[0],
  precision: undefined,
  grammar: standardGrammar,
  units: standardUnits,
  ignores: undefined,
};
