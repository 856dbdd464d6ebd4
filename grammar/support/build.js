// Compiles the support table, after the grammar. The package carries the table, and neither this compiler nor its data.
import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const outfile = 'dist/compile-support.js';

await build({
  entryPoints: ['grammar/support/compiler/write.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  external: ['#tables'],
});
try {
  await import(pathToFileURL(outfile));
} finally {
  rmSync(outfile);
}
