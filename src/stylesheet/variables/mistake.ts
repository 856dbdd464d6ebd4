import type { Choice, Override } from './filling.js';
import type { Definition, Statement } from './sheet.js';
import type { Reference } from './template.js';

/** What the checks find, before it is put in words. */
export type Mistake =
  /** It is invalid whatever its variables hold. */
  | { kind: 'written'; statement: Statement }
  /** It is invalid with each of these values of the variable. */
  | { kind: 'held'; statement: Statement; reference: Reference; choices: readonly Choice[] }
  /** It is invalid with this fallback. `override` brings that about. */
  | { kind: 'fallback'; statement: Statement; reference: Reference; override: Override }
  /** The definition suits no use, such as this one, to which `override` brings its value. */
  | { kind: 'definition'; statement: Definition; use: Statement; override: Override }
  | { kind: 'cycle'; statement: Statement; reference: Reference; names: string[] }
  | { kind: 'undefined'; statement: Statement; reference: Reference };
