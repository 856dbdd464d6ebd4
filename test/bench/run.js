/** `npm run bench`: measures us and the peers side by side. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFlags } from './flags.js';
import { installPeers } from './install.js';
import { measures } from './measures/index.js';
import { printHeading, printMachine } from './report.js';
import { defaultStylesheets, unpackStylesheets } from './stylesheets.js';

const { files, only, ...flags } = readFlags(Object.keys(measures));
installPeers();
// Extra certificates slow every start of Node, which would flatter the ratios of cold runs.
delete process.env.NODE_EXTRA_CA_CERTS;

const folder = mkdtempSync(join(tmpdir(), 'canonical-values-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const stylesheets = unpackStylesheets(files.length > 0 ? files : defaultStylesheets, folder);
const setup = { ...flags, stylesheets, folder };
printMachine(setup);

for (const name of only) {
  printHeading(name);
  await measures[name](setup);
}
