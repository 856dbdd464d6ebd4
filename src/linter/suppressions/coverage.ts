/** Which accepted problems a run could have found. Only those are mended if it did not find them. */
import { problemCodes } from '../../engine/model/problem.js';
import type { Configuration } from '../../stylesheet/options.js';
import type { Code } from '../../stylesheet/severities.js';

const ofAtRules: readonly string[] = problemCodes.slice(problemCodes.indexOf('bad-registration'));

/** `isWhole` tells whether the run had all the files of the project, since any of them may define a variable. */
export function couldFind(code: string, text: string, configuration: Configuration, isWhole: boolean): boolean {
  const { recommended, variables, atRules, objects, targetsAt, settings, strictness } = configuration;
  if (!configuration.severityOf(code as Code, 'error')) return false;
  if (code === 'not-canonical') return settings.output !== 'source';
  if (strictness === 'off') return false;
  if (code === 'unused-disable') return configuration.reportUnusedDisables;

  const isInObject = text.startsWith('{');
  const isAtRule =
    /^(?:\{ )?@/.test(text) || (ofAtRules.includes(code) && !(isInObject && code === 'ignored-important'));
  if ((isInObject && !objects) || (isAtRule && !atRules)) return false;
  if (code === 'unknown-variable') return isWhole && !!variables && (recommended || variables.files.length > 0);
  if (code === 'variable-type') return isWhole && !!variables;
  if (code === 'variable-cycle') return !!variables;
  if (code === 'registered-syntax') return isWhole;
  // Without targets, nothing with a vendor prefix is checked.
  return !!targetsAt || (code !== 'unsupported' && !/(?:^|[ (])-[a-z]+-/.test(text));
}
