/** What src/source/objects/habits.ts says of each library, against that library in Chromium and Firefox. */
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { build } from 'esbuild';
import { canonicalize } from '../../dist/index.js';
import { createLinter } from '../../dist/lint.js';
import { withEngines } from '../browsers/engines.js';
import { subjects } from '../random/definitions.js';

/** A file that hands an object to each library. */
const files = {
  React: (object) => [`<p style={${object}} />`, 'a.jsx'],
  Vue: (object) => [`<template><p :style='${object}' /></template>`, 'a.vue'],
  Emotion: (object) => [`import { css } from '@emotion/css'; css(${object})`, 'a.js'],
  DOM: (object) => [`Object.assign(element.style, ${object})`, 'a.js'],
};

/** An object, and the libraries in which we let it pass though browsers drop it. */
const spellings = [
  [{ color: 'red' }],
  [{ color: 'redd' }],
  [{ color: ' red ' }],
  [{ color: 'red !important' }],
  [{ color: 'red!important' }],
  [{ color: 'red;' }],
  [{ color: 'red !important;' }],
  [{ color: 'var(--a);' }],
  [{ color: 'red; top: 0' }],
  [{ width: '100' }],
  [{ width: 0 }],
  [{ padding: -1 }],
  [{ marginTop: -1 }],
  [{ content: '' }, 'React Vue DOM'],
  [{ 'font-size': '1px' }],
  [{ 'font-size': 1 }],
  [{ WebkitTransform: 'none' }],
  [{ webkitTransform: 'none' }],
  [{ '-webkit-transform': 'none' }],
  [{ WebkitLineClamp: 2 }],
  [{ WebkitFlexGrow: 2 }],
  [{ WebkitTextStrokeWidth: 2 }],
  [{ textStroke: '1px red' }, 'DOM'],
  [{ boxOrient: 'vertical' }, 'DOM'],
  [{ display: ['-webkit-box', 'flex'] }, 'React DOM'],
  [{ display: ['flx', 'grd'] }, 'React DOM'],
].map(([style, missedIn = '']) => ({ style, missedIn }));

const camelCaseOf = (property) => property.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
const properties = subjects.filter(({ atRule }) => !atRule).map(({ property }) => property);
const linter = createLinter({ objects: true, targets: 'any' });

const isReported = (library, style) => linter.lint(...files[library](JSON.stringify(style))).diagnostics.length > 0;

/** For each item, whether some browser says yes. */
async function askAll(engines, question, items) {
  const answers = await Promise.all(engines.map((engine) => engine.map(question, items)));
  return items.map((_, index) => answers.some((each) => each[index]));
}

async function loadLibraries(engines) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('in-page-libraries.js', import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'libraries',
  });
  await askAll(engines, `() => { ${outputFiles[0].text}; window.libraries = libraries; return [] }`, [null]);
}

/** Where a draft is ahead of the browsers, a difference would say nothing about a library. */
async function propertiesWithAgreedNumbers(engines) {
  const pairs = properties.flatMap((property) => ['2', '2px', 'inherit'].map((value) => [property, value]));
  const supported = await askAll(engines, (items) => items.map((pair) => globalThis.CSS.supports(...pair)), pairs);
  const disputed = pairs.filter((pair, index) => supported[index] !== (canonicalize(...pair).status === 'valid'));
  return properties.filter((property) => !disputed.some(([name]) => name === property));
}

const rendered = {};

test.before(() =>
  withEngines(async (engines) => {
    await loadLibraries(engines);
    const numbers = (await propertiesWithAgreedNumbers(engines)).map((name) => ({ style: { [camelCaseOf(name)]: 2 } }));
    for (const library of Object.keys(files)) {
      const render = async (rows) => {
        const items = rows.map(({ style }) => ({ library, style }));
        const kept = await askAll(engines, (all) => all.map(globalThis.libraries.isKept), items);
        return rows.map((row, index) => ({ ...row, fate: kept[index] ? 'kept' : 'dropped' }));
      };
      rendered[library] = { numbers: await render(numbers), spellings: await render(spellings) };
    }
  }),
);

const differences = (library, rows) =>
  rows
    .filter(
      ({ style, fate, missedIn }) =>
        isReported(library, style) !== (fate === 'dropped' && !missedIn?.includes(library)),
    )
    .map(({ style, fate }) => `${JSON.stringify(style)} is ${fate}`);

for (const library of Object.keys(files)) {
  test(`${library}: a bare number is reported in just the properties where browsers drop it`, (t) => {
    const { numbers } = rendered[library];
    for (const fate of ['kept', 'dropped']) t.true(numbers.filter((row) => row.fate === fate).length > 30, fate);
    t.deepEqual(differences(library, numbers), []);
  });

  test(`${library}: a priority, a semicolon, a prefix or an array is reported just where browsers drop it`, (t) => {
    t.deepEqual(differences(library, rendered[library].spellings), []);
  });
}
