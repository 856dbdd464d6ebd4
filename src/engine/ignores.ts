import type { Ignores } from './canonical/settings.js';
import { enhancements } from '../../grammar/support/enhancements.js';
import { entriesOf, optionError } from './option-checks.js';

/** A whole name or value, a regular expression, or one in a string: `'/^mso-/i'`. */
export type Pattern = string | RegExp;

export interface IgnoreOptions {
  /** Properties to skip; or, as in stylelint, a map from a property to the values to skip in it. */
  ignoreProperties?: Pattern | readonly Pattern[] | Record<string, Pattern | readonly Pattern[]> | undefined;
  /** Values to skip in any property. */
  ignoreValues?: Pattern | readonly Pattern[] | undefined;
}

type Test = (text: string) => boolean;

function testOf(name: string, pattern: unknown): Test {
  // `search` starts afresh each time, even for a global expression.
  if (pattern instanceof RegExp) return (text) => text.search(pattern) >= 0;
  if (typeof pattern !== 'string') throw optionError(name, 'strings or regular expressions', pattern);
  const [, source, flags] = /^\/(.+)\/([gimsuvy]*)$/.exec(pattern) ?? [];
  if (source === undefined) return (text) => text.toLowerCase() === pattern.toLowerCase();
  try {
    return testOf(name, new RegExp(source, flags));
  } catch {
    throw optionError(name, 'valid regular expressions', pattern);
  }
}

export function matcherOf(name: string, patterns: unknown): Test {
  const tests = [patterns ?? []].flat().map((pattern) => testOf(name, pattern));
  return (text) => tests.some((test) => test(text));
}

export function readIgnores({ ignoreProperties, ignoreValues }: IgnoreOptions): Ignores | undefined {
  if (ignoreProperties === undefined && ignoreValues === undefined) return undefined;
  const isMap =
    typeof ignoreProperties === 'object' && !Array.isArray(ignoreProperties) && !(ignoreProperties instanceof RegExp);
  const pairs = entriesOf('ignoreProperties', isMap ? ignoreProperties : undefined).map(([property, values]) => ({
    matchesProperty: testOf('ignoreProperties', property),
    matchesValue: matcherOf(`ignoreProperties.${property}`, values),
  }));
  const isIgnoredProperty = matcherOf('ignoreProperties', isMap ? [] : ignoreProperties);
  const isIgnoredValue = matcherOf('ignoreValues', ignoreValues);
  return (property, value) =>
    isIgnoredProperty(property) ||
    isIgnoredValue(value) ||
    pairs.some(({ matchesProperty, matchesValue }) => matchesProperty(property) && matchesValue(value));
}

const withWildcards = (name: unknown): unknown =>
  typeof name === 'string' && /^[\w*-]+$/.test(name) ? new RegExp(`^${name.replaceAll('*', '.*')}$`, 'i') : name;

/** The test of the `ignoreUnsupported` option. */
export const readAccepted = (names: unknown[]): Test =>
  matcherOf(
    'ignoreUnsupported',
    names.flatMap((name) => (name === 'enhancements' ? enhancements : [name])).map(withWildcards),
  );
