import type { Settings } from '../../canonical/settings.js';
import type { Entry } from '../../match/grammar.js';
import type { Run } from '../../match/run.js';
import type { ParsedValue } from '../../syntax/component-values.js';

/** A value that did not match, with the run that shows how far it got. */
export interface Failure {
  entry: Entry;
  parsed: ParsedValue;
  run: Run;
  settings: Settings;
}
