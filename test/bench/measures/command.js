/** `canonical-values --lint` on a whole project, beside stylelint's command with its one rule. */
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fitsAnyHost, PLANTED, writeProject } from '../generated-project.js';
import { installedPath } from '../install.js';
import { cutIntoPieces, fairSample } from '../pieces.js';
import { newerNode, reportsIn, runCommand } from '../probe.js';
import { figure, printTable, ratio, withVersion } from '../report.js';
import { interleavedMedians } from '../statistics.js';

const FILES = 2000;
const PIECE_LENGTH = 2000;

const parsers = {
  'postcss-scss': '**/*.scss',
  'postcss-less': '**/*.less',
  'postcss-html': '**/*.{vue,svelte,astro,html}',
  'postcss-styled-syntax': '**/*.{ts,tsx}',
};

const stylelintConfig = () => ({
  // Stylelint stops at some published stylesheets' own disable comments, so they are not read.
  configurationComment: 'unread',
  rules: { 'declaration-property-value-no-unknown': true },
  overrides: Object.entries(parsers).map(([customSyntax, files]) => ({
    files,
    customSyntax: createRequire(import.meta.url).resolve(customSyntax),
  })),
});

/** Both write JSON, which is the cheapest of stylelint's full reports. */
const contenders = [
  {
    script: installedPath('stylelint/bin/stylelint.mjs'),
    args: ['src/**/*', '--formatter', 'json'],
    messagesIn: ({ stderr }) => JSON.parse(stderr).flatMap(({ warnings }) => warnings.map(({ text }) => text)),
  },
  { args: ['--lint', '--format', 'json'], messagesIn: (output) => reportsIn(output).map(({ message }) => message) },
];

function run({ script, args, messagesIn }, cwd, planted) {
  const { output, figures } = runCommand(args, { script, cwd, node: newerNode() });
  // A contender that passed over a kind of file would look fast.
  const found = messagesIn(output).filter((message) => message.includes(PLANTED)).length;
  if (found !== planted) throw new Error(`${script ?? 'Our command'} found ${found} of ${planted} mistakes.`);
  return figures;
}

export function command({ stylesheets, rounds, folder }) {
  const project = mkdtempSync(join(folder, 'project-'));
  const pieces = stylesheets.map(({ path }) =>
    cutIntoPieces(readFileSync(path, 'utf8'), PIECE_LENGTH).filter(fitsAnyHost),
  );
  const planted = writeProject(project, fairSample(pieces, FILES), FILES);
  writeFileSync(join(project, '.stylelintrc.json'), JSON.stringify(stylelintConfig()));

  // The first run of each fills the disk cache, and Node's cache of compiled code.
  for (const contender of contenders) run(contender, project, planted);
  const [peer, ours] = interleavedMedians(contenders, rounds, (contender) => run(contender, project, planted));
  const row = (label, { processMs, cpuMs, peakKib }) => [
    label,
    figure(processMs),
    ratio(processMs, peer.processMs),
    ratio(cpuMs, peer.cpuMs),
    figure(peakKib / 1024, 1),
    ratio(peakKib, peer.peakKib),
  ];
  printTable(`Medians for ${figure(FILES)} mixed files with ${planted} mistakes, on Node ${newerNode().version}`, [
    ['', 'ms', 'ratio', 'CPU time', 'peak MiB', 'ratio'],
    row(withVersion('stylelint'), peer),
    row('ours', ours),
  ]);
}
