// Compiles the tables, and bundles the entry points.
// Loading a hundred small modules would cost a short build more than all its values do.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const shared = { outdir: 'dist', bundle: true, format: 'esm', platform: 'neutral', target: 'es2023' };
const cssTreeLicence = readFileSync(new URL('LICENSE', import.meta.resolve('css-tree/package.json')), 'utf8');

const withoutPackages = { ...shared, packages: 'external', external: ['#tables', 'node:*'] };

async function runCompiler(name, source, ...flags) {
  await build({ ...withoutPackages, entryPoints: { [name]: source } });
  execFileSync(process.execPath, [`dist/${name}.js`, ...flags], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });

await runCompiler('compile-grammar', 'grammar/compiler/command.ts', '--strict');
await runCompiler('compile-support', 'grammar/support/compiler/write.ts');
// The package carries the support table, and neither its compiler nor that one's data.
rmSync('dist/compile-support.js');

// The plugin loads in every build, so it is one file, which holds the two parts of css-tree that it uses.
const plugin = {
  ...shared,
  external: ['#tables', '#support', 'browserslist'],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  footer: { js: `/*! Includes code from css-tree.\n\n${cssTreeLicence}*/` },
};
await build({ ...plugin, entryPoints: { index: 'src/index.ts' } });

const forBrowsers = {
  name: 'for-browsers',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/platform\/[\w-]+\.js$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace(/js$/, 'browser.ts')),
    })),
};
await build({ ...plugin, entryPoints: { browser: 'src/index.ts' }, plugins: [forBrowsers] });

await build({
  ...withoutPackages,
  entryPoints: {
    style: 'src/style/index.ts',
    grammar: 'src/reference/index.ts',
    stylelint: 'src/stylelint/index.ts',
    'inline-images': 'src/inline-images/index.ts',
    cli: 'src/cli/index.ts',
  },
  splitting: true,
});

// Node takes the `module-sync` exports for `require()`. Other resolvers, TypeScript's among them, want a CommonJS file.
for (const name of ['index', 'style', 'grammar', 'stylelint', 'inline-images'])
  writeFileSync(`dist/${name}.cjs`, `module.exports = require('./${name}.js');\n`);
