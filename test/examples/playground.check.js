import { join } from 'node:path';
import test from 'ava';
import { examplesFolder, run } from './project.js';
import { launchChromium, serve } from './rendering.js';

const folder = join(examplesFolder, 'playground');
let browser, server;

test.before(async () => {
  await run('npm run build', folder);
  server = await serve(folder);
  browser = await launchChromium();
});

test.after.always(async () => {
  await browser?.close();
  server?.close();
});

/** Opens the page and, given CSS, types it over the sample. An error in the page fails the test. */
async function open(t, css) {
  const page = await browser.newPage();
  t.teardown(() => page.close());
  page.on('pageerror', (error) => t.fail(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/dist/index.html`);
  if (css !== undefined) await type(page, css);
  return page;
}

async function type(page, text, field = '#input') {
  await page.focus(field);
  await page.$eval(field, (input) => input.select());
  await page.keyboard.sendCharacter(text);
}

const typedCss = (page) => page.$eval('#input', ({ value }) => value);

const texts = (page, selector) => page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));

test.serial('the sample opens with its rewrites, and its problems marked', async (t) => {
  const page = await open(t);
  for (const text of await texts(page, 'pre')) t.regex(text, /width: calc\(102px\);/);
  t.deepEqual(await texts(page, 'mark'), ['display: blok;', 'padding: 4px -2px;', 'gap: var(--gap);']);
  t.deepEqual(await texts(page, '#count'), ['3 problems']);
});

test.serial("typed CSS is shown as the plugin writes it, and as the browser's CSSOM does", async (t) => {
  const page = await open(t);
  for (const [css, ...expected] of [
    ['a{margin:0 0;top:red}', 'a{margin:0px;top:red}', 'a {\n  margin: 0px;\n}'],
    ['a{top:0}b{top:0}', 'a{top:0px}b{top:0px}', 'a {\n  top: 0px;\n}\n\nb {\n  top: 0px;\n}'],
    ['@media print{a{top:0}}', '@media print{a{top:0px}}', '@media print {\n  a {\n    top: 0px;\n  }\n}'],
    ['a{content:"<b>"}', 'a{content:"<b>"}', 'a {\n  content: "<b>";\n}'],
  ]) {
    await type(page, css);
    t.deepEqual(await texts(page, 'pre'), expected);
  }
});

test.serial('each option changes the output', async (t) => {
  const page = await open(t);
  for (const [option, choice, css, expected] of [
    ['strictness', 'remove', 'a{top:red}', 'a{}'],
    ['output', 'shortest', 'a{color:#ffffff}', 'a{color:#fff}'],
    ['colors', 'rgb', 'a{color:red}', 'a{color:rgb(255, 0, 0)}'],
    ['lengths', 'px', 'a{top:1in}', 'a{top:96px}'],
    ['math', 'keep', 'a{top:calc(1px + 2px)}', 'a{top:calc(1px + 2px)}'],
    ['precision', '1', 'a{top:1.26px}', 'a{top:1.3px}'],
  ]) {
    await page.$eval('form', (form) => form.reset());
    await type(page, css);
    await page.select(`[name=${option}]`, choice);
    t.deepEqual(await texts(page, '#output'), [expected]);
  }
});

test.serial("a problem's place selects the text at fault", async (t) => {
  const page = await open(t, 'a {\n  margin: 0 red }');
  t.deepEqual(await texts(page, '.place'), ['2:13']);
  await page.click('.place');
  t.is(await page.$eval('#input', (input) => input.value.slice(input.selectionStart, input.selectionEnd)), 'red');
});

test.serial('targets reports what those browsers lack', async (t) => {
  const page = await open(t, 'a{height:100dvh;-webkit-appearance:nnoe}');
  t.deepEqual(await texts(page, '#count'), ['No problems']);
  for (const [query, pattern] of [
    ['chrome 100', /100dvh.*chrome 100.*unsupported/],
    ['defaults, safari 14', /100dvh.*safari 14.*unsupported/],
    ['any', /Did you mean "none"/],
  ]) {
    await type(page, query, '[name=targets]');
    t.regex((await texts(page, '.message'))[0], pattern);
  }
  await page.keyboard.press('Enter');
  await page.waitForNetworkIdle({ idleTime: 200 });
  t.regex(await typedCss(page), /100dvh/);
});

test.serial('a bad query shows its error until it is mended, and the other checks go on', async (t) => {
  const page = await open(t, 'a{top:red}');
  for (const [query, pattern] of [
    ['chrom 100', /^The option targets has a bad query: .*chrom/],
    ['extends some-config', /^The option targets has a bad query/],
  ]) {
    await type(page, query, '[name=targets]');
    t.regex((await texts(page, '#option-error'))[0], pattern);
    t.deepEqual(await texts(page, '#count'), ['1 problem, with targets not checked']);
  }
  await type(page, 'chrome 100', '[name=targets]');
  t.deepEqual(await texts(page, '#option-error, #count'), ['', '1 problem']);
});

test.serial('the variables switch checks through var()', async (t) => {
  const page = await open(t, ':root{--a:red}\na{top:var(--a)}');
  t.regex((await texts(page, '.message'))[0], /"--a" holds "red" \(line 1\)/);
  await page.click('[name=variables]');
  t.deepEqual(await texts(page, '#count'), ['No problems']);
});

test.serial('a sure repair has a button that applies it', async (t) => {
  const page = await open(t);
  for (const [css, label, repaired] of [
    ['a {\n  margin: 0 0;\n  display: blok }', 'Write block', 'a {\n  margin: 0 0;\n  display: block }'],
    ['a{colr:red}', 'Write color', 'a{color:red}'],
    ['a{color:red,}', 'Remove', 'a{color:red}'],
    ['a{margin:/* 😀 */0\n5 !important}', 'Write 5px', 'a{margin:/* 😀 */0\n5px !important}'],
    ['a{top:var(--n)px}', 'Write calc(var(--n) * 1px)', 'a{top:calc(var(--n) * 1px)}'],
  ]) {
    await type(page, css);
    t.deepEqual(await texts(page, '.repair'), [label]);
    await page.click('.repair');
    t.is(await typedCss(page), repaired);
    t.deepEqual(await texts(page, '#count'), ['No problems']);
  }
  await page.keyboard.press('z', { commands: ['Undo'] });
  t.is(await typedCss(page), 'a{top:var(--n)px}');

  await type(page, 'a{top:red}');
  t.deepEqual(await texts(page, '#count, .repair'), ['1 problem']);
});

test.serial('CSS that does not parse is a problem, and the browser still answers', async (t) => {
  const page = await open(t, 'a{top:0');
  t.deepEqual(await texts(page, '.message'), ['Unclosed block']);
  t.deepEqual(await texts(page, 'pre'), ['', 'a {\n  top: 0px;\n}']);
  await type(page, 'a{--b:(');
  t.regex((await texts(page, '#browser'))[0], /--b: \(/);
});
