import { join } from 'node:path';
import test from 'ava';
import { launchers } from './playground-browsers.js';
import { desktop, phone, Playground } from './playground-page.js';
import { examplesFolder, run } from './project.js';
import { serve } from './rendering.js';

const folder = join(examplesFolder, 'playground');
const browsers = [];
const playgrounds = new Map();
let server;

const urlOf = (path) => `http://127.0.0.1:${server.address().port}/${path}`;

test.before(async () => {
  await run('npm run build', folder);
  server = await serve(folder);
  for (const [name, launch] of Object.entries(launchers)) {
    browsers.push(await launch());
    playgrounds.set(name, await Playground.open(browsers.at(-1), urlOf('dist/index.html')));
  }
});

test.after.always(async () => {
  await Promise.allSettled(browsers.map((browser) => browser.close()));
  server?.close();
});

/**
 * Runs `check` in each browser, side by side. An error in the page fails the test.
 * The tests share a tab, since to open one for each would take as long as the tests do.
 */
function inEachBrowser(title, check) {
  test.serial(title, async (t) => {
    const attempts = [...playgrounds].map(([name, playground]) =>
      t.try(name, async (t) => {
        t.log(name);
        await playground.reset();
        await check(t, playground, playground.page);
        t.deepEqual(playground.errors.splice(0), []);
      }),
    );
    for (const attempt of await Promise.all(attempts)) attempt.commit({ retainLogs: !attempt.passed });
  });
}

// This test comes first, while the editor still holds the sample.
inEachBrowser('the sample opens with its rewrites, and its problems marked', async (t, playground) => {
  for (const id of ['output', 'browser']) t.regex(await playground.code(id), /width: calc\(102px\);/);
  for (const id of ['input', 'output'])
    t.deepEqual(await playground.texts(`#${id} .cm-lintRange`), ['blok', '-2px', 'var(--gap)']);
  t.deepEqual(await playground.texts('#verdict, #coverage'), ['3 problems', '11 declarations checked, 1 skipped.']);
});

inEachBrowser("CSS is shown as the plugin writes it, and as the browser's CSSOM does", async (t, playground) => {
  for (const [css, ...expected] of [
    ['a{margin:0 0;top:red}', 'a{margin:0px;top:red}', 'a {\n  margin: 0px;\n}'],
    ['a{top:0}b{top:0}', 'a{top:0px}b{top:0px}', 'a {\n  top: 0px;\n}\n\nb {\n  top: 0px;\n}'],
    ['@media print{a{top:0}}', '@media print{a{top:0px}}', '@media print {\n  a {\n    top: 0px;\n  }\n}'],
    ['a{content:"<b>"}', 'a{content:"<b>"}', 'a {\n  content: "<b>";\n}'],
    ['\uFEFFa{top:0}', '•a{top:0px}', 'a {\n  top: 0px;\n}'],
  ]) {
    await playground.paste(css);
    t.deepEqual([await playground.code('output'), await playground.code('browser')], expected);
  }
});

inEachBrowser('each option changes the output', async (t, playground) => {
  await playground.paste('a{left:red;color:red;top:1in;width:calc(1px + 2px);order:x;height:0.26px}');
  for (const [option, choice, expected] of [
    ['strictness', 'remove', 'a{color:red;top:1in;width:calc(3px);height:0.26px}'],
    ['colors', 'rgb', 'a{color:rgb(255, 0, 0);top:1in;width:calc(3px);height:0.26px}'],
    ['lengths', 'px', 'a{color:rgb(255, 0, 0);top:96px;width:calc(3px);height:0.26px}'],
    ['math', 'keep', 'a{color:rgb(255, 0, 0);top:96px;width:calc(1px + 2px);height:0.26px}'],
    ['precision', '1', 'a{color:rgb(255, 0, 0);top:96px;width:calc(1px + 2px);height:0.3px}'],
    ['output', 'source', 'a{color:red;top:1in;width:calc(1px + 2px);height:0.26px}'],
  ]) {
    await playground.choose(option, choice);
    t.is(await playground.code('output'), expected);
  }
  t.deepEqual(await playground.texts('#output .cm-lintRange'), [], 'What was removed has no mark.');

  await playground.paste(':root{--a:red}\na{top:var(--a)}');
  t.regex(await playground.text('.message'), /"--a" holds "red" \(line 1\)/);
  await playground.click('[name=variables]');
  t.deepEqual(await playground.texts('.message'), []);
});

inEachBrowser('targets reports what those browsers lack, or why it cannot', async (t, playground, page) => {
  await playground.paste('a{top:0;margin:0 1DVH 0;-webkit-appearance:nnoe}');
  const placeholder = await page.$eval('[name=targets]', (field) => field.placeholder);
  for (const [query, verdict, message, error] of [
    ['any', '1 problem', /Did you mean "none"/, /^$/],
    ['chrom 100', 'Targets were not checked', /^$/, /^The option targets has a bad query: .*chrom/],
    ['extends a', 'Targets were not checked', /^$/, /^The option targets has a bad query/],
    ['op_mini all', 'Targets were not checked', /^$/, /no data on \(op_mini all\)/],
    [placeholder, '2 problems', /"dvh".*safari 15/, /^$/],
  ]) {
    await playground.setTargets(query);
    t.is(await playground.text('#verdict'), verdict);
    t.regex((await playground.text('.message')) ?? '', message);
    t.regex(await playground.text('#targets-error'), error);
  }
  t.deepEqual(await playground.texts('#output .cm-lintRange'), ['0px 1dvh', 'nnoe']);

  await playground.setTargets('chrom');
  await page.keyboard.press('Enter');
  await playground.paste('a{top:red}');
  t.is(await playground.text('#verdict'), '1 problem, with targets not checked');
  t.is(page.url(), urlOf('dist/index.html'), 'Enter does not submit the form.');
});

inEachBrowser('"No problems" shows only if something was checked', async (t, playground) => {
  for (const [css, verdict] of [
    ['', 'No declarations to check'],
    ['/* a */ a{}', 'No declarations to check'],
    ['a{--b:1;-webkit-appearance:nnoe}', 'No declaration was checked'],
    ['a{--b:1;top:0}', 'No problems'],
  ]) {
    await playground.paste(css);
    t.is(await playground.text('#verdict'), verdict);
  }
  await playground.choose('strictness', 'off');
  t.is(await playground.text('#verdict'), 'Checks are off');
});

inEachBrowser('a syntax error hides no other problem, and the browser still answers', async (t, playground) => {
  await playground.paste('a{display:blok}\nb{top 0}\nc{colr:red;top:0');
  t.deepEqual(await playground.texts('.problem-code'), [
    'unknown-keyword',
    'syntax-error',
    'syntax-error',
    'unknown-property',
  ]);
  t.is(await playground.text('#output-note'), 'Unchanged: syntax error');
  t.regex(await playground.code('browser'), /c {\n {2}top: 0px;\n}/);
  await playground.paste('a{top:0;: }');
  t.deepEqual(await playground.texts('#input .cm-lintRange'), [':']);
  await playground.paste('a{--b:(');
  t.regex(await playground.code('browser'), /--b: ?\(/);
});

inEachBrowser("a problem's place brings the text at fault into sight", async (t, playground, page) => {
  const lines = Array(120).fill('a { top: 0 }').with(1, 'a { top: red }').with(109, 'a { display: blok }');
  await playground.paste(lines.join('\n'));
  t.deepEqual(await playground.texts('.place'), ['2:10', '110:14']);
  for (const viewport of [desktop, phone]) {
    await page.setViewport(viewport);
    for (const activate of [(place) => place.click(), (place) => place.press('Enter')]) {
      for (const [index, expected] of ['red', 'blok'].entries()) {
        // On a phone, this takes the editor out of the window.
        await page.$eval('.problems', (section) => section.scrollIntoView());
        await activate((await page.$$('.place'))[index]);
        await playground.seeSelection();
        t.is(await playground.selection(), expected);
      }
    }
  }
});

inEachBrowser('a sure repair has a button that applies it, as one step to undo', async (t, playground, page) => {
  for (const [css, label, repaired] of [
    ['a{colr:red}', 'Write color', 'a{color:red}'],
    ['a{color:red,}', 'Remove', 'a{color:red}'],
    ['a{margin:/* 😀 */0\n5 !important}', 'Write 5px', 'a{margin:/* 😀 */0\n5px !important}'],
    ['\uFEFFa{display:blok}', 'Write block', '•a{display:block}'],
    ['a {\r\n  top: 0;\r\n  display: blok }', 'Write block', 'a {\n  top: 0;\n  display: block }'],
    ['a{top:var(--n)px}', 'Write calc(var(--n) * 1px)', 'a{top:calc(var(--n) * 1px)}'],
  ]) {
    await playground.paste(css);
    t.deepEqual(await playground.texts('.repair'), [label]);
    await playground.click('.repair');
    t.is(await playground.code('input'), repaired);
    t.is(await playground.text('#verdict'), 'No problems');
  }
  await playground.shortcut('z');
  t.is(await playground.code('input'), 'a{top:var(--n)px}');

  await playground.paste('a{top:red;display:blok}');
  t.deepEqual(await playground.texts('.repair'), ['Write block']);
  await (await page.$$('#input .cm-lintRange'))[1].hover();
  await page.locator('.cm-diagnosticAction').click();
  t.is(await playground.code('input'), 'a{top:red;display:block}');
});

inEachBrowser('a double click applies one repair', async (t, playground, page) => {
  await playground.paste('a{display:blok}b{display:blok}');
  await page.click('.repair', { count: 2 });
  await playground.settle();
  t.is(await playground.code('input'), 'a{display:block}b{display:blok}');
  // A slower second click finds the list drawn anew, with the next repair under the pointer.
  await page.$eval('.repair', (button) => button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 2 })));
  t.is(await playground.code('input'), 'a{display:block}b{display:blok}');
});

inEachBrowser('a repair for an earlier text is not applied', async (t, playground, page) => {
  await playground.paste('a{display:blok}');
  await playground.holdAnswers();
  await page.keyboard.press('Home');
  await page.keyboard.type('ul ');
  await page.click('.repair');
  t.is(await playground.code('input'), 'ul a{display:blok}');
  await playground.releaseAnswers();
  await playground.settle();
  await playground.click('.repair');
  t.is(await playground.code('input'), 'ul a{display:block}');
});

inEachBrowser('a reload and Back keep the text and the options', async (t, playground, page) => {
  const fields = () => page.$eval('form', (form) => String(new URLSearchParams(new FormData(form))));
  await playground.choose('colors', 'rgb');
  await playground.setTargets('any');
  await playground.click('[name=variables]');
  const chosen = await fields();

  async function goAwayAndBack() {
    // A page with this listener is not cached whole, so the browser loads it anew and offers to restore its form.
    await page.evaluate(() => addEventListener('unload', () => {}));
    await page.goto(urlOf('package.json'));
    await page.goBack();
  }

  for (const leave of [() => page.reload(), goAwayAndBack]) {
    await playground.paste('a{color:red;display:blok}');
    // The page is left before the last key press has a result.
    await playground.holdAnswers();
    await page.keyboard.press('Home');
    await page.keyboard.type('ul ');
    await leave();
    await playground.releaseAnswers();
    await playground.settle();
    t.is(await fields(), chosen);
    await playground.click('.repair');
    t.is(await playground.code('input'), 'ul a{color:red;display:block}');
    t.is(await playground.code('output'), 'ul a{color:rgb(255, 0, 0);display:block}');
  }
});

inEachBrowser('typing in a 200 kB sheet does not wait for the check', async (t, playground, page) => {
  await playground.paste('.card { margin: 0 0 0 0; color: #F008; display: blok }\n'.repeat(4000));
  t.is(await playground.text('#verdict'), '4,000 problems');
  for (const id of ['input', 'output', 'browser']) t.true((await playground.texts(`#${id} .cm-line`)).length < 500);
  t.is((await playground.texts('#problems li')).length, 50);

  await playground.holdAnswers();
  await page.keyboard.type('a{');
  await playground.waitForHeldAnswer();
  const requests = await playground.requestCount();
  await page.keyboard.type('top:red}');
  t.regex(await playground.code('input'), /\na{top:red}$/);
  t.is(await playground.requestCount(), requests, 'Nothing queues up behind a check that is under way.');

  await playground.releaseAnswers({ keepHolding: true });
  await playground.waitForHeldAnswer();
  t.is(await playground.text('#verdict'), '4,000 problems', 'The answer about half a rule is dropped.');
  await playground.releaseAnswers();
  await playground.settle();
  t.is(await playground.text('#verdict'), '4,001 problems');
  t.is(await playground.requestCount(), requests + 1);

  await page.click('#more');
  t.is((await playground.texts('#problems li')).length, 100);
});
