/** From what a reader found to what the checks take. Inputs and the files that only define variables share it. */
import type { Source } from '../source/file/source.js';
import { readFileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { FileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { Configuration } from '../stylesheet/options.js';
import { Stylesheet } from '../stylesheet/stylesheet.js';
import { absolutePath } from '../platform/files.js';

export const stylesheetOf = ({ pieces, reading: { path } }: Source, configuration: Configuration): Stylesheet =>
  new Stylesheet(pieces, path && absolutePath(path), configuration);

export function variablesOf(_source: Source, stylesheet: Stylesheet): FileVariables {
  return readFileVariables({ stylesheet, ...stylesheet.nodes() });
}
