/** A project with each kind of source, whose rules are pieces of published stylesheets. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const logic = (n) =>
  Array.from(
    { length: 8 },
    (_, step) => `export function label${n}x${step}(items) {
  const shown = items.filter((item) => item.rank > ${step});
  return \`\${shown.length} of \${items.length}\`;
}
`,
  ).join('');

const markup = (n) =>
  `<section class="card" style="margin: ${n}px auto">\n${'  <p>Some text</p>\n'.repeat(20)}</section>`;
const sass = (css, n) =>
  `$gap: ${n}px; // The gap\n.card { margin: $gap * 2; &:hover { @include raise($gap); } }\n${css}`;

/** Each kind's share of every 20 files, and its text around some CSS. The last holds none, like most scripts. */
const kinds = [
  ['css', 5, (css) => css],
  ['scss', 4, sass],
  ['less', 1, (css, n) => `@gap: ${n}px; // The gap\n.card { margin: (@gap * 2); .raise(@gap); }\n${css}`],
  [
    'vue',
    2,
    (css, n) => `<template>${markup(n)}</template>\n<script>\n${logic(n)}</script>\n<style>\n${css}</style>\n`,
  ],
  ['vue', 1, (css, n) => `<template>${markup(n)}</template>\n<style lang="scss">\n${sass(css, n)}</style>\n`],
  ['svelte', 1, (css, n) => `<script>\n${logic(n)}</script>\n${markup(n)}\n<style>\n${css}</style>\n`],
  ['astro', 1, (css, n) => `---\n${logic(n)}---\n${markup(n)}\n<style>\n${css}</style>\n`],
  ['html', 1, (css, n) => `<!doctype html>\n<style>\n${css}</style>\n${markup(n)}\n`],
  ['tsx', 2, (css, n) => `${logic(n)}export const Card = styled.div\`\n  top: \${gap}px;\n${css}\`;\n`],
  ['ts', 2, (_css, n) => logic(n)],
].flatMap(([extension, share, wrap]) => Array(share).fill({ extension, wrap }));

/** Whether a piece means the same in every kind of source. */
export const fitsAnyHost = (css) => !/[<`\\]|\/\/|[$#@]\{/.test(css);

export const PLANTED = 'red-herring';

/** Writes the files, and gives the number of mistakes in them: one in every seventh that holds CSS. */
export function writeProject(folder, pieces, count) {
  let planted = 0;
  for (let n = 0; n < count; n++) {
    const { extension, wrap } = kinds[n % kinds.length];
    const text = wrap(pieces[n % pieces.length] + (n % 7 === 0 ? `.wrong { width: ${PLANTED}; }\n` : ''), n);
    const part = join(folder, 'src', `area-${n % 10}`, `part-${Math.floor(n / 100)}`);
    mkdirSync(part, { recursive: true });
    writeFileSync(join(part, `file-${n}.${extension}`), text);
    planted += Number(text.includes(PLANTED));
  }
  return planted;
}
