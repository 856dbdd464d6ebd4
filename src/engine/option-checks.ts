/** Errors for bad options, which name the option and what it takes. */
import { nearestWord } from './diagnose/words/nearest-word.js';

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  return typeof value === 'string' || typeof value === 'object'
    ? JSON.stringify(value)
    : ((value as number | boolean | undefined)?.toString() ?? 'undefined');
}

export function optionError(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`The option ${name} takes ${expected}, not ${show(value)}.`);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function entriesOf(name: string, option: unknown): [string, unknown][] {
  if (option === undefined) return [];
  if (!isRecord(option)) throw optionError(name, 'an object', option);
  return Object.entries(option);
}

export function checkNames(options: unknown, names: string[]): void {
  if (!isRecord(options)) throw new TypeError(`The options must be an object, not ${show(options)}.`);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const nearest = nearestWord(unknown, names);
  throw new TypeError(
    `Unknown option "${unknown}".${nearest ? ` Did you mean "${nearest}"?` : ''} The options are ${names.join(', ')}.`,
  );
}

/** The first choice is the default. */
export function checkChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  const choice = value === undefined ? choices[0] : choices.find((candidate) => candidate === value);
  if (choice === undefined) throw optionError(name, `one of ${choices.map(show).join(', ')}`, value);
  return choice;
}

export function checkSwitch(name: string, value: unknown, byDefault = false): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw optionError(name, 'true or false', value);
  return value ?? byDefault;
}
