/** `npm run test:browsers`. It exits with 1 if a comparison fails. */
import { compareConditions } from './compare-conditions.js';
import { compareRelatives } from './compare-relatives.js';
import { compareStylesheets } from './compare-stylesheets.js';
import { compareStyles } from './compare-styles.js';
import { compareValues } from './compare-values.js';
import { compareVariables } from './compare-variables.js';
import { withEngines } from './engines.js';
import { readOptions, usage } from './options.js';

const options = readOptions();
if (options.help) {
  console.log(usage);
} else {
  const passes = await withEngines(async (engines) => [
    await compareValues(engines, options),
    await compareStyles(engines, options),
    await compareVariables(engines, options),
    await compareConditions(engines, options),
    await compareStylesheets(engines, options),
    await compareRelatives(engines, options),
  ]);
  process.exitCode = passes.every(Boolean) ? 0 : 1;
}
