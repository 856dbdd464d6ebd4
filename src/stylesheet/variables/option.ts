/** The `variables` option. */
import { matcherOf } from '../../engine/ignores.js';
import type { Pattern } from '../../engine/ignores.js';
import { checkNames, isRecord, optionError } from '../../engine/option-checks.js';

export interface VariableOptions {
  /** Paths or globs of more stylesheets that define variables. With them, a variable that nothing defines is reported. */
  files?: string | string[];
  /** Names or patterns of the variables that scripts set. */
  ignore?: Pattern | Pattern[];
}

export interface VariableSettings {
  files: string[];
  ignores: (name: string) => boolean;
}

export function readVariableSettings(option: unknown): VariableSettings | undefined {
  if (option === undefined || option === false) return undefined;
  if (option !== true && !isRecord(option))
    throw optionError('variables', 'true, or an object with files and ignore', option);
  const sources = option === true ? {} : option;
  checkNames(sources, ['files', 'ignore']);
  const files: unknown[] = [sources.files ?? []].flat();
  if (!files.every((file): file is string => typeof file === 'string' && file !== ''))
    throw optionError('variables.files', 'paths or globs', sources.files);
  return { files, ignores: matcherOf('variables.ignore', sources.ignore) };
}
