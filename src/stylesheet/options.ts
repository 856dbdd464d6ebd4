/** The options of all that checks stylesheets, and the configuration that they come to. */
import type { Settings } from '../engine/canonical/settings.js';
import { Outcomes } from '../engine/canonicalize.js';
import { matcherOf } from '../engine/ignores.js';
import type { Pattern } from '../engine/ignores.js';
import { checkChoice, checkNames, checkSwitch, isRecord, optionError } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import type { ValueOptions } from '../engine/options.js';
import { readTargets } from '../engine/targets.js';
import type { Targets, TargetsOption } from '../engine/targets.js';
import { readIgnoredFiles } from './ignored-files.js';
import type { FileTest } from './ignored-files.js';

const strictnesses = ['report', 'remove', 'error', 'off'] as const;
export type Strictness = (typeof strictnesses)[number];

export interface VariableOptions {
  /** Paths or globs of more stylesheets that define variables. With them, a variable that nothing defines is reported. */
  files?: string | readonly string[] | undefined;
  /** Names or patterns of the variables that scripts set. */
  ignore?: Pattern | readonly Pattern[] | undefined;
}

export interface Options extends ValueOptions {
  /** What happens to an invalid value: a warning (the default), a warning and its removal, a failed build, or nothing. */
  strictness?: Strictness | undefined;
  /** Files that are neither checked nor rewritten: globs from the working folder, or regular expressions. */
  ignoreFiles?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** The browsers that must take each value: a browserslist query or a list of them, `true` for the project's, or `'any'`. */
  targets?: TargetsOption | undefined;
  /** Whether to check through `var()`. */
  variables?: boolean | VariableOptions | undefined;
  /** Whether to check and rewrite conditions and keyframe selectors, and report the rules that browsers ignore. */
  atRules?: boolean | undefined;
  /** Whether to check the style objects of scripts. Only the command, `./lint` and the ESLint rule read scripts. */
  objects?: boolean | undefined;
}

/** Checked options, with the caches that all their stylesheets share. */
export interface Configuration {
  settings: Settings;
  outcomes: Outcomes;
  strictness: Strictness;
  isIgnored: FileTest | undefined;
  /** Gives the targets of the stylesheet at a path. */
  targetsAt: ((path: string | undefined) => Targets) | undefined;
  variables: { files: string[]; ignores: (name: string) => boolean } | undefined;
  atRules: boolean;
  objects: boolean;
}

const names = ['strictness', 'ignoreFiles', 'targets', 'variables', 'atRules', 'objects'];

/** Throws a `TypeError` on a bad option. */
export function configure(options: Options): Configuration {
  const settings = readOptions(options, names);
  const { targets = false } = options;
  // A bad query is an error at once, and not at the first stylesheet.
  if (typeof targets !== 'boolean') readTargets(targets);
  return {
    settings,
    outcomes: new Outcomes(settings),
    strictness: checkChoice('strictness', options.strictness, strictnesses),
    isIgnored: readIgnoredFiles(options.ignoreFiles),
    targetsAt: targets === false ? undefined : (path) => readTargets(targets, path),
    variables: readVariables(options.variables),
    atRules: checkSwitch('atRules', options.atRules),
    objects: checkSwitch('objects', options.objects),
  };
}

function readVariables(option: unknown): Configuration['variables'] {
  if (option === undefined || option === false) return undefined;
  if (option !== true && !isRecord(option))
    throw optionError('variables', 'true, or an object with files and ignore', option);
  const fields = option === true ? {} : option;
  checkNames(fields, ['files', 'ignore']);
  const files: unknown[] = [fields.files ?? []].flat();
  if (!files.every((file): file is string => typeof file === 'string' && file !== ''))
    throw optionError('variables.files', 'paths or globs', fields.files);
  return { files, ignores: matcherOf('variables.ignore', fields.ignore) };
}
