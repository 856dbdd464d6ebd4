// Compiles the tables, and bundles the entry points.
// Loading a hundred small modules would cost a short build more than all its values do.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const shared = { outdir: 'dist', bundle: true, format: 'esm', platform: 'neutral', target: 'es2023' };

/** The licences of the packages whose code a bundle holds. */
function notice(...names) {
  const licenceOf = (name) => readFileSync(new URL(`node_modules/${name}/LICENSE`, import.meta.url), 'utf8');
  return { js: names.map((name) => `/*! Includes code from ${name}.\n\n${licenceOf(name)}*/`).join('\n') };
}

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

const compact = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };

// The plugin loads in every build, so it is one file, which holds the two parts of css-tree that it uses.
const plugin = { ...shared, ...compact, external: ['#tables', '#support', 'browserslist'], footer: notice('css-tree') };
await build({ ...plugin, entryPoints: { index: 'src/index.ts' } });

// These parsers are loaded by need. Their packages would add several megabytes to every install.
for (const [name, contents, ...packages] of [
  ['html', "export { Tokenizer } from 'htmlparser2'", 'htmlparser2', 'entities'],
  ['script', "export { parse } from '@babel/parser'", '@babel/parser'],
]) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const outfile = `dist/parsers/${name}.cjs`;
  await build({ stdin, outfile, bundle: true, platform: 'node', ...compact, footer: notice(...packages) });
}

/** In a bundle for browsers, a file's `.browser.ts` twin takes its place. */
const forBrowsers = {
  name: 'for-browsers',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const twin = join(resolveDir, path.replace(/js$/, 'browser.ts'));
      return existsSync(twin) ? { path: twin } : undefined;
    }),
};
await build({ ...plugin, entryPoints: { browser: 'src/index.ts' }, plugins: [forBrowsers] });
await build({
  ...plugin,
  entryPoints: { 'lint.browser': 'src/linter/index.ts' },
  external: [...plugin.external, 'postcss', 'postcss-scss', '#html', '#script'],
  alias: { htmlparser2: '#html', '@babel/parser': '#script' },
  plugins: [forBrowsers],
});

await build({
  ...withoutPackages,
  entryPoints: {
    lint: 'src/linter/index.ts',
    diff: 'src/diff/index.ts',
    eslint: 'src/eslint/index.ts',
    style: 'src/style/index.ts',
    grammar: 'src/reference/index.ts',
    stylelint: 'src/stylelint/index.ts',
    'inline-images': 'src/inline-images/index.ts',
    cli: 'src/cli/index.ts',
  },
  splitting: true,
});

// Node takes the `module-sync` exports for `require()`. Other resolvers, TypeScript's among them, want a CommonJS file.
for (const name of ['index', 'lint', 'diff', 'eslint', 'style', 'grammar', 'stylelint', 'inline-images'])
  writeFileSync(`dist/${name}.cjs`, `module.exports = require('./${name}.js');\n`);
