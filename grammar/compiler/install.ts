/** Writes `generated/tables.js`, unless it is there and was compiled from the installed @webref/css. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { patches } from '../patches/index.js';
import { compile } from './compile.js';
import { propertyNamesModule, tablesModule } from './tables-module.js';
import type { Webref } from './webref.js';

const require = createRequire(import.meta.url);
const folder = new URL('../grammar/generated/', import.meta.url);
const file = new URL('tables.js', folder);
const isForced = process.argv.includes('--force');

function install(): void {
  const { version } = require('@webref/css/package.json') as { version: string };
  const header = `// Compiled from @webref/css ${version}. Do not edit.\n`;
  if (!isForced && existsSync(file) && readFileSync(file, 'utf8').startsWith(header)) return;
  const definitions = compile(require('@webref/css/css.json') as Webref, patches);
  const draft = new URL(`tables.${String(process.pid)}.tmp`, folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, header + tablesModule(definitions));
  renameSync(draft, file);
  writeFileSync(new URL('property-names.d.ts', folder), propertyNamesModule(definitions));
}

try {
  install();
} catch (error) {
  if (isForced || !existsSync(file)) throw error;
  console.warn(
    `postcss-canonical-values keeps its packed tables, as the installed @webref/css did not compile. ${String(error)}`,
  );
}
