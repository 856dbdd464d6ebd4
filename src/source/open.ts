/** From what a reader found to what the checks take. Inputs and the files that only define variables share it. */
import { absolutePath } from '../platform/files.js';
import type { Source } from './file/source.js';
import { variablesSetIn } from './set-variables.js';
import { readFileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { FileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { Subjects } from '../stylesheet/finding.js';
import type { Configuration } from '../stylesheet/options.js';
import { Stylesheet } from '../stylesheet/stylesheet.js';

export const stylesheetOf = ({ pieces, text, reading: { path } }: Source, configuration: Configuration): Stylesheet =>
  new Stylesheet(pieces, path && absolutePath(path), configuration, text);

export function variablesOf(subjects: Subjects): FileVariables {
  const { fileText = '', pieces } = subjects.stylesheet;
  const variables = readFileVariables(subjects);
  return { ...variables, setElsewhere: variables.setElsewhere.concat(variablesSetIn(fileText, pieces)) };
}
