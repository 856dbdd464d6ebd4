/** `npm run test:browsers`. It exits with 1 if a comparison fails. */
import { compareValues } from './compare-values.js';
import { withEngines } from './engines.js';
import { readOptions, usage } from './options.js';

const options = readOptions();
if (options.help) console.log(usage);
else process.exitCode = (await withEngines((engines) => compareValues(engines, options))) ? 0 : 1;
