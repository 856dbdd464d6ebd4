/** Writes the support table and the list of drafts as modules for bundlers, and the table as JSON for Node to `require()`. */
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { CompatData } from '@mdn/browser-compat-data';
import { definitions, keys } from '#tables';
import type { Definition } from '../../terms/terms.js';
import { supportPatches } from '../patches/index.js';
import { compileSupport } from './compile.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;
const grammar = new Map(keys.map((key, index) => [key, JSON.parse(definitions[index] ?? '') as Definition]));
const { table, drafts } = compileSupport(data, grammar, supportPatches);

const header = `// Compiled from @mdn/browser-compat-data ${data.__meta.version}. Do not edit.`;
for (const [name, contents] of Object.entries({ support: table, drafts }))
  writeFileSync(`grammar/generated/${name}.js`, `${header}\nexport default ${JSON.stringify(contents)};\n`);
writeFileSync('grammar/generated/support.json', JSON.stringify(table));
