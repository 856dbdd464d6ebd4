/** From what a reader found to what the checks take. Inputs and the files that only define variables share it. */
import { absolutePath } from '../platform/files.js';
import type { Source } from '../source/file/source.js';
import { variablesSetIn } from '../source/set-variables.js';
import { readFileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { FileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { Configuration } from '../stylesheet/options.js';
import { Stylesheet } from '../stylesheet/stylesheet.js';

export const stylesheetOf = ({ pieces, reading: { path } }: Source, configuration: Configuration): Stylesheet =>
  new Stylesheet(pieces, path && absolutePath(path), configuration);

export function variablesOf(source: Source, stylesheet: Stylesheet): FileVariables {
  const variables = readFileVariables({ stylesheet, ...stylesheet.nodes() });
  return { ...variables, setElsewhere: variables.setElsewhere.concat(variablesSetIn(source)) };
}
