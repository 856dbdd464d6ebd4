/** Vite 7 rewrites URLs before any visitor runs, and Vite 8 after all of them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as vite8 from 'vite';
import * as vite7 from 'vite-7';
import canonicalValues from '../../dist/index.js';
import inlineImages from '../../dist/inline-images.js';
import { builtCss, importing, placesOf, project } from './vite-project.js';

const linking = (...names) => names.map((name) => `<link rel="stylesheet" href="/${name}">`).join('');

for (const [name, vite] of Object.entries({ 'Vite 7': vite7, 'Vite 8': vite8 })) {
  test.serial(`under ${name}, a report starts with its place in the source`, async (t) => {
    const files = {
      'index.html': `${linking('main.css', 'page.scss')}\n\n<style>p { top: red }</style>`,
      'main.css': '@import "./part.css";\na { right: red }',
      'part.css': '\uFEFF\r\n\r\nb { left: red }',
      'page.scss': '$ink: red;\n// A comment.\n\nu {\n  b { width: $ink }\n  margin-bottom: 0;\n  bottom: red;\n}',
    };
    const { config, warnings } = project(t, vite, files, () => [canonicalValues()]);
    await vite.build(config);
    t.deepEqual(placesOf(warnings), [
      'index.html:3:17',
      'main.css:2:12',
      'page.scss, in "u b"',
      'page.scss:7:3',
      'part.css:3:11',
    ]);
  });

  test.serial(`under ${name}, a failed build lists the same places`, async (t) => {
    const files = { 'index.html': '\n\n<style>p { top: red }</style>' };
    const { config } = project(t, vite, files, () => [canonicalValues({ strictness: 'error' })]);
    await t.throwsAsync(vite.build(config), { message: /index\.html:3:17: Invalid/ });
  });

  const composing = {
    'index.html': importing('a.module.css', 'b.module.css', 'base.module.css'),
    'a.module.css': '.a { composes: base from "./base.module.css"; top: red }',
    'b.module.css': '.b { composes: base from "./base.module.css"; top: red }',
    'base.module.css': '.base { left: red }\n.other { left: red }',
  };
  /** Vite 7 gives a composed copy no file, so the property tells which module a report is about. */
  const reportedIn = (warnings) =>
    warnings
      .splice(0)
      .map((text) => /^\w+\.module\.css.*Invalid "(\w+)/.exec(text)[1])
      .sort();

  test.serial(
    `under ${name}, each mistake of a CSS Module is reported once, however often it is composed`,
    async (t) => {
      const { config, warnings } = project(t, vite, composing, () => [canonicalValues()]);
      await vite.build(config);
      t.deepEqual(reportedIn(warnings), ['left', 'left', 'top', 'top']);
    },
  );

  test.serial(
    `the server of ${name} reports a composed file again with each stylesheet that it rebuilds`,
    async (t) => {
      const { config, warnings } = project(t, vite, composing, () => [canonicalValues()]);
      const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false, watch: null } });
      t.teardown(() => server.close());
      for (const file of ['/a.module.css', '/b.module.css']) await server.transformRequest(file);
      t.deepEqual(reportedIn(warnings), ['left', 'left', 'top', 'top']);
      server.moduleGraph.invalidateAll();
      await server.transformRequest('/b.module.css');
      t.deepEqual(reportedIn(warnings), ['left', 'left', 'top']);
    },
  );

  test.serial(`the server of ${name} fails every stylesheet that composes a mistake`, async (t) => {
    const { config } = project(t, vite, composing, () => [canonicalValues({ strictness: 'error' })]);
    const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false, watch: null } });
    t.teardown(() => server.close());
    for (const file of ['/a.module.css', '/b.module.css', '/base.module.css'])
      await t.throwsAsync(server.transformRequest(file), { message: /left: red/ });
  });

  test.serial(`under ${name}, images are inlined, and a missing one is reported once`, async (t) => {
    const files = {
      'index.html': linking('main.css'),
      'main.css': '@import "./parts/part.css";\na { background: url(missing.png) }',
      'parts/part.css': 'b { background: url(dot.png) }',
      'parts/dot.png': 'png',
    };
    const { config, warnings } = project(t, vite, files, (root) => [canonicalValues(), inlineImages({ root })]);
    t.regex(await builtCss(vite, config), /data:image\/png;base64,cG5n/);
    t.is(warnings.length, 1);
    t.regex(warnings[0], /^main\.css:2:5: Cannot inline "missing\.png"/);
  });

  test.serial(`the server of ${name} inlines a missing image once it arrives`, async (t) => {
    const files = { 'main.css': 'a { background: url(late.png) }' };
    const { root, config } = project(t, vite, files, (folder) => [inlineImages({ root: folder })]);
    const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } });
    t.teardown(() => server.close());
    const isInlined = async () => (await server.transformRequest('/main.css')).code.includes('base64,cG5n');
    t.false(await isInlined());
    await new Promise((resolve) => setTimeout(resolve, 500));
    writeFileSync(join(root, 'late.png'), 'png');
    for (let tries = 0; tries < 100 && !(await isInlined()); tries++)
      await new Promise((resolve) => setTimeout(resolve, 100));
    t.true(await isInlined());
  });

  test.serial(`the server of ${name} checks again when a token changes, and then reads new files too`, async (t) => {
    const files = { 'main.css': 'a { color: var(--ink); top: var(--gap, 0) }', 'tokens/a.css': ':root { --ink: red }' };
    const { root, config, warnings } = project(t, vite, files, (folder) => [
      canonicalValues({ variables: { files: join(folder, 'tokens/*.css') } }),
    ]);
    const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } });
    t.teardown(() => server.close());
    await server.transformRequest('/main.css');
    t.deepEqual(warnings, []);
    await new Promise((resolve) => setTimeout(resolve, 500));
    writeFileSync(join(root, 'tokens/b.css'), ':root { --gap: blue }');
    writeFileSync(join(root, 'tokens/a.css'), ':root { --ink: 1px }');
    for (let tries = 0; tries < 100 && warnings.length === 0; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      await server.transformRequest('/main.css');
    }
    t.regex(warnings.join('\n'), /"--ink" holds "1px".*\n.*"--gap" holds "blue"/);
  });
}
