/** The options that users give, and the settings that the engine reads. */
import { dimensions, primitiveTypes } from '../../grammar/terms/terms.js';
import { choices } from './canonical/settings.js';
import type { Settings } from './canonical/settings.js';
import { readIgnores } from './ignores.js';
import type { IgnoreOptions } from './ignores.js';
import { grammarWith } from './match/added-grammar.js';
import type { Addition } from './match/added-grammar.js';
import { standardGrammar } from './match/grammar.js';
import type { Grammar } from './match/grammar.js';
import { standardUnits } from './model/units.js';
import type { Dimension, Units } from './model/units.js';
import { checkChoice, checkNames, entriesOf, optionError } from './option-checks.js';

export interface ValueOptions extends IgnoreOptions {
  /** The browsers' text (the default), the shortest text with the same meaning, or the text as written. */
  output?: 'canonical' | 'shortest' | 'source' | undefined;
  /** `cssom` (the default) turns hex, `rgb()`, `hsl()` and `hwb()` into `rgb()`. `rgb` does so with named colours too. */
  colors?: 'cssom' | 'rgb' | 'keep' | undefined;
  /** `cssom` (the default) writes `0` as `0px` and units in lower case. `px` also turns absolute units into `px`. */
  lengths?: 'cssom' | 'px' | 'keep' | undefined;
  /** Whether math functions are simplified (the default) or only checked. */
  math?: 'simplify' | 'keep' | undefined;
  /** The number of decimals to round to. By default, nothing is rounded. */
  precision?: number | undefined;
  /** Added grammar by property. After a leading `|` it extends; otherwise it replaces. */
  propertiesSyntax?: Record<string, string> | undefined;
  /** Added grammar by type, such as `color`, or by function, such as `tint()`. */
  typesSyntax?: Record<string, string> | undefined;
  /** Added grammar by at-rule, such as `font-face`, and descriptor. */
  descriptorsSyntax?: Record<string, Record<string, string>> | undefined;
  /** Added units by dimension: `{ length: ['rpx'] }`. */
  units?: Partial<Record<Dimension, readonly string[]>> | undefined;
}

const names = [
  ...Object.keys(choices),
  'precision',
  'ignoreProperties',
  'ignoreValues',
  'propertiesSyntax',
  'typesSyntax',
  'descriptorsSyntax',
  'units',
];

/** Throws a `TypeError` that lists the choices. `ownNames` are the options that the caller reads by itself. */
export function readOptions(options: ValueOptions, ownNames: string[] = []): Settings {
  checkNames(options, [...ownNames, ...names]);
  const { precision } = options;
  if (precision !== undefined && !(Number.isInteger(precision) && precision >= 0 && precision <= 20)) {
    throw optionError('precision', 'a whole number from 0 to 20', precision);
  }
  return {
    output: checkChoice('output', options.output, choices.output),
    colors: checkChoice('colors', options.colors, choices.colors),
    lengths: checkChoice('lengths', options.lengths, choices.lengths),
    math: checkChoice('math', options.math, choices.math),
    precision,
    grammar: readGrammar(options),
    units: readUnits(options.units),
    ignores: readIgnores(options),
  };
}

/** An identifier that does not read as an exponent after a number. */
const unitName = /^(?!e-?\d)(?:--|-?[a-z_])[\w-]*$/i;

function readUnits(option: ValueOptions['units']): Units {
  if (option === undefined) return standardUnits;
  const units = new Map(standardUnits);
  for (const [key, added] of entriesOf('units', option)) {
    const dimension = checkChoice('units', key, dimensions);
    if (
      !Array.isArray(added) ||
      !added.every((unit): unit is string => typeof unit === 'string' && unitName.test(unit))
    ) {
      throw optionError(`units.${dimension}`, 'a list of words', added);
    }
    for (const unit of added) units.set(unit.toLowerCase(), dimension);
  }
  return units;
}

function additionsOf(name: string, option: unknown, keyOf: (name: string) => string): Addition[] {
  return entriesOf(name, option).map(([key, syntax]) => {
    if (typeof syntax !== 'string') throw optionError(`${name}.${key}`, 'a string', syntax);
    return { key: keyOf(key), syntax, option: `${name}.${key}` };
  });
}

function typeKey(name: string): string {
  if (!primitiveTypes.some((type) => type === name)) return `<${name}>`;
  throw new TypeError(
    `The option typesSyntax cannot change the built-in <${name}>. Extend a property instead, or add to units.`,
  );
}

/** `canonicalize()` is often called many times with the same additions. */
let latest: { signature: string; grammar: Grammar } | undefined;

function readGrammar({ propertiesSyntax, typesSyntax, descriptorsSyntax }: ValueOptions): Grammar {
  const additions = [
    ...additionsOf('typesSyntax', typesSyntax, typeKey),
    ...additionsOf('propertiesSyntax', propertiesSyntax, (name) => name.toLowerCase()),
    ...entriesOf('descriptorsSyntax', descriptorsSyntax).flatMap(([rule, descriptors]) =>
      additionsOf(`descriptorsSyntax.${rule}`, descriptors, (name) =>
        `@${rule.replace(/^@/, '')} ${name}`.toLowerCase(),
      ),
    ),
  ];
  if (additions.length === 0) return standardGrammar;
  const signature = JSON.stringify(additions);
  if (latest?.signature !== signature) latest = { signature, grammar: grammarWith(additions) };
  return latest.grammar;
}
