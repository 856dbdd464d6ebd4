/** Astro sends a `<style>` block through PostCSS, then through its own compiler, and then through PostCSS again. */
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import { sandbox } from '../../cli/sandbox.js';
import { linkPackages } from '../vite-project.js';

const plugin = import.meta.resolve('../../../dist/index.js');
const page = `<h1>a</h1>
<style></style>
<style>h1 { width: 200; top: #FF0000 }</style>
<style is:global>p { left: red }</style>
<style>h1 { /* canonical-values-disable-next */ right: #FF0000 }</style>
`;

async function build(t, options, text = page) {
  const box = sandbox(t, {
    'package.json': '{}',
    // Astro's caches would go to node_modules, which the projects share.
    'astro.config.mjs': "export default { cacheDir: 'cache', vite: { cacheDir: 'cache' } };",
    'postcss.config.mjs': `import plugin from '${plugin}'; export default { plugins: [${options ? `plugin(${JSON.stringify(options)})` : ''}] };`,
    'src/pages/index.astro': text,
  });
  const cwd = box.path('.');
  linkPackages(cwd);
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1', NODE_ENV: 'production' };
  const args = [join(cwd, 'node_modules/astro/bin/astro.mjs'), 'build'];
  const [error, ...output] = await new Promise((resolve) =>
    execFile(process.execPath, args, { cwd, env }, (...all) => resolve(all)),
  );
  return { log: output.join('\n'), html: error ? undefined : box.text('dist/index.html') };
}

test.serial("each mistake is reported once, at its place, and 'remove' ships the same page", async (t) => {
  const { log, html } = await build(t, { strictness: 'remove' });
  t.deepEqual([...log.matchAll(/\[postcss\] (.*?):? ?Invalid/g)].map(([, place]) => place).sort(), [
    'src/pages/index.astro:3:20',
    'src/pages/index.astro:3:30',
    'src/pages/index.astro:4:28',
  ]);
  t.regex(html, /width:200px/);
  t.is(html, (await build(t)).html);
});

test.serial(
  "'error' fails on a mistake that Astro would repair, and not on one under a comment that Astro drops",
  async (t) => {
    const failed = await build(t, { strictness: 'error' }, '<style>h1 { width: 200 }</style>');
    t.is(failed.html, undefined);
    t.regex(failed.log, /index\.astro:1:20: Invalid/);
    t.regex((await build(t, { strictness: 'error' }, page.replace(/.*(?:200|global).*\n/g, ''))).html, /right:red/);
  },
);
