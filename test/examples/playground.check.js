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

async function type(page, css) {
  await page.focus('#input');
  await page.$eval('#input', (input) => input.select());
  await page.keyboard.sendCharacter(css);
}

const texts = (page, selector) => page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));

test.serial('the sample opens with its rewrites, and its two problems marked', async (t) => {
  const page = await open(t);
  for (const text of await texts(page, 'pre')) t.regex(text, /width: calc\(102px\);/);
  t.deepEqual(await texts(page, 'mark'), ['display: blok;', 'padding: 4px -2px;']);
  t.deepEqual(await texts(page, '#count'), ['2 problems']);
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
  t.deepEqual(await texts(page, 'li button'), ['2:13']);
  await page.click('li button');
  t.is(await page.$eval('#input', (input) => input.value.slice(input.selectionStart, input.selectionEnd)), 'red');
});

test.serial('CSS that does not parse is a problem, and the browser still answers', async (t) => {
  const page = await open(t, 'a{top:0');
  t.deepEqual(await texts(page, '.message'), ['Unclosed block']);
  t.deepEqual(await texts(page, 'pre'), ['', 'a {\n  top: 0px;\n}']);
  await type(page, 'a{--b:(');
  t.regex((await texts(page, '#browser'))[0], /--b: \(/);
});
