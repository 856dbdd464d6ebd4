/** Writes the support table and the list of drafts: as JSON for Node to `require()`, and as modules for bundlers. */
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

for (const [name, contents] of Object.entries({ support: table, drafts })) {
  const json = JSON.stringify(contents);
  const header = `// Compiled from @mdn/browser-compat-data ${data.__meta.version}. Do not edit.`;
  writeFileSync(`grammar/generated/${name}.json`, json);
  writeFileSync(`grammar/generated/${name}.js`, `${header}\nexport default ${json};\n`);
}
