/** The options of all that checks stylesheets, and the configuration that they come to. */
import type { Settings } from '../engine/canonical/settings.js';
import { Outcomes } from '../engine/canonicalize.js';
import { matcherOf, readAccepted } from '../engine/ignores.js';
import type { Pattern } from '../engine/ignores.js';
import { checkChoice, checkNames, checkSwitch, isRecord, optionError } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import type { ValueOptions } from '../engine/options.js';
import type { Leniency } from '../engine/support/leniency.js';
import { readTargets } from '../engine/targets.js';
import type { Targets, TargetsOption } from '../engine/targets.js';
import { readIgnoredFiles } from './ignored-files.js';
import type { FileTest } from './ignored-files.js';
import { readSeverities } from './severities.js';
import type { Severities, SeverityOption } from './severities.js';

const strictnesses = ['report', 'remove', 'error', 'off'] as const;
export type Strictness = (typeof strictnesses)[number];

export interface VariableOptions {
  /** Paths or globs of more stylesheets that define variables. With them, a variable that nothing defines is reported. */
  files?: string | readonly string[] | undefined;
  /** Names or patterns of the variables that scripts set. */
  ignore?: Pattern | readonly Pattern[] | undefined;
  /** Whether to take definitions from what `@import`, `@use` and `@forward` name. */
  imports?: boolean | undefined;
}

export interface Options extends ValueOptions {
  /** Turns on every check that needs no set-up. Any release may add to them. */
  recommended?: boolean | undefined;
  /** What happens to an invalid value: a warning (the default), a warning and its removal, a failed build, or nothing. */
  strictness?: Strictness | undefined;
  /** Makes the problems of a code errors or warnings, or switches them off. */
  severity?: SeverityOption | undefined;
  /** How many warnings a run of the command may have, and still pass. */
  maxWarnings?: number | undefined;
  /** The file of accepted problems: its path, or `true` for `canonical-values-suppressions.json`. */
  suppressions?: string | boolean | undefined;
  /** Whether to report a disable comment that disables nothing. */
  reportUnusedDisables?: boolean | undefined;
  /** Files that are neither checked nor rewritten: globs from the working folder, or regular expressions. */
  ignoreFiles?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** The browsers that must take each value: a browserslist query or a list of them, `true` for the project's, or `'any'`. */
  targets?: TargetsOption | undefined;
  /** Whether a later step adds vendor prefixes, so that `targets` passes what a prefix would supply. */
  prefixesLater?: boolean | undefined;
  /** The properties, functions, units and at-rules that `targets` may lack. `'enhancements'` is a list of harmless ones. */
  ignoreUnsupported?: Pattern | readonly Pattern[] | false | undefined;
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
  recommended: boolean;
  strictness: Strictness;
  severityOf: Severities;
  suppressions: string | boolean;
  reportUnusedDisables: boolean;
  isIgnored: FileTest | undefined;
  /** Gives the targets of the stylesheet at a path. */
  targetsAt: ((path: string | undefined) => Targets) | undefined;
  leniency: Leniency;
  variables: { files: string[]; ignores: (name: string) => boolean; imports: boolean } | undefined;
  atRules: boolean;
  objects: boolean;
}

const names = `strictness recommended severity maxWarnings suppressions reportUnusedDisables ignoreFiles targets
  prefixesLater ignoreUnsupported variables atRules objects`.split(/\s+/);

/** Throws a `TypeError` on a bad option. `recommended` only changes the defaults of the others. */
export function configure(options: Options): Configuration {
  const settings = readOptions(options, names);
  const recommended = checkSwitch('recommended', options.recommended);
  const { targets = recommended && 'any', variables = recommended, suppressions = false, maxWarnings = 0 } = options;
  // A bad query is an error at once, and not at the first stylesheet.
  if (typeof targets !== 'boolean') readTargets(targets);
  if (typeof suppressions !== 'boolean' && (typeof suppressions !== 'string' || suppressions === ''))
    throw optionError('suppressions', 'a path, true or false', suppressions);
  if (!Number.isInteger(maxWarnings) || maxWarnings < 0)
    throw optionError('maxWarnings', 'a whole number', maxWarnings);
  return {
    settings,
    outcomes: new Outcomes(settings),
    recommended,
    strictness: checkChoice('strictness', options.strictness, strictnesses),
    severityOf: readSeverities(options.severity),
    suppressions,
    reportUnusedDisables: checkSwitch('reportUnusedDisables', options.reportUnusedDisables),
    isIgnored: readIgnoredFiles(options.ignoreFiles),
    targetsAt: targets === false ? undefined : (path) => readTargets(targets, path),
    leniency: readLeniency(options, recommended),
    variables: readVariables(variables, recommended),
    atRules: checkSwitch('atRules', options.atRules, recommended),
    objects: checkSwitch('objects', options.objects, recommended),
  };
}

function readLeniency({ prefixesLater, ignoreUnsupported = [] }: Options, recommended: boolean): Leniency {
  const accepted = ignoreUnsupported === false ? [] : [ignoreUnsupported, recommended ? 'enhancements' : []].flat();
  return { prefixesLater: checkSwitch('prefixesLater', prefixesLater, recommended), accepts: readAccepted(accepted) };
}

function readVariables(option: unknown, recommended: boolean): Configuration['variables'] {
  if (option === false) return undefined;
  if (option !== true && !isRecord(option))
    throw optionError('variables', 'true, or an object with files, ignore and imports', option);
  const fields = option === true ? {} : option;
  checkNames(fields, ['files', 'ignore', 'imports']);
  const files: unknown[] = [fields.files ?? []].flat();
  if (!files.every((file): file is string => typeof file === 'string' && file !== ''))
    throw optionError('variables.files', 'paths or globs', fields.files);
  const imports = checkSwitch('variables.imports', fields.imports, recommended);
  return { files, ignores: matcherOf('variables.ignore', fields.ignore), imports };
}
