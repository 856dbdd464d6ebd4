// Bundles each entry point. Loading some eighty small modules would cost a short build more than all its values do.
import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const entryPoints = {
  index: 'src/index.ts',
  style: 'src/style/index.ts',
  grammar: 'src/reference/index.ts',
  stylelint: 'src/stylelint/index.ts',
  'inline-images': 'src/inline-images/index.ts',
  cli: 'src/cli/index.ts',
  'compile-grammar': 'grammar/install.ts',
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(entryPoints).filter(([, file]) => existsSync(file))),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  packages: 'external',
  external: ['#tables', 'node:*'],
});
