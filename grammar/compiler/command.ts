/**
 * Compiles the installed @webref/css into `generated/`. The build runs it with `--strict`, which rejects a patch that has
 * nothing to change. For a user who overrides @webref/css, such a patch is only one that their version does not need.
 */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { patches } from '../patches/index.js';
import { compile } from './compile.js';
import { propertyNamesModule, tablesModule } from './tables-module.js';
import type { Webref } from './webref.js';

const require = createRequire(import.meta.url);
const folder = new URL('../grammar/generated/', import.meta.url);

/** A write in place could be read half done, and under pnpm it would reach the store that all projects link to. */
function replace(name: string, text: string): void {
  const draft = new URL(`${name}.${String(process.pid)}.tmp`, folder);
  writeFileSync(draft, text);
  renameSync(draft, new URL(name, folder));
}

try {
  const { strict } = parseArgs({ options: { strict: { type: 'boolean' } } }).values;
  const { version } = require('@webref/css/package.json') as { version: string };
  const definitions = compile(require('@webref/css/css.json') as Webref, patches, { lenient: !strict });
  mkdirSync(folder, { recursive: true });
  replace('tables.js', `// Compiled from @webref/css ${version}. Do not edit.\n${tablesModule(definitions)}`);
  replace('property-names.ts', propertyNamesModule(definitions));
  console.error(`Compiled the grammars of @webref/css ${version}.`);
} catch (error) {
  console.error(`The grammars did not compile, and the tables are as they were. ${String(error)}`);
  process.exitCode = 1;
}
