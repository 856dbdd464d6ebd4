/** `canonical-values --lint` on a whole project, beside stylelint's command with its one rule and the same parsers. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fitsAnyHost, PLANTED, writeProject } from '../generated-project.js';
import { installedPath } from '../install.js';
import { cutIntoPieces, fairSample } from '../pieces.js';
import { newerNode } from '../probe.js';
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

const stylelintConfig = {
  // Stylelint stops at some published stylesheets' own disable comments, so they are not read.
  configurationComment: 'unread',
  rules: { 'declaration-property-value-no-unknown': true },
  overrides: Object.entries(parsers).map(([customSyntax, files]) => ({ files, customSyntax })),
};

/** Both write JSON, which is the cheapest of stylelint's full reports. */
const contenders = [
  {
    args: [installedPath('stylelint/bin/stylelint.mjs'), 'src/**/*', '--formatter', 'json'],
    messagesIn: ({ stderr }) => JSON.parse(stderr).flatMap(({ warnings }) => warnings.map(({ text }) => text)),
  },
  {
    args: ['node_modules/ours/dist/cli.js', '--lint', '--format', 'json'],
    messagesIn: ({ stdout }) =>
      JSON.parse(stdout).files.flatMap(({ reports }) => reports.map(({ message }) => message)),
  },
];

/** As in a real project, the command and the parsers share one PostCSS. */
function install(modules) {
  const checkout = join(import.meta.dirname, '../../..');
  for (const part of ['package.json', 'dist', 'grammar/generated'])
    cpSync(join(checkout, part), join(modules, 'ours', part), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const link = (name, target) => {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(target, join(modules, name), 'junction');
  };
  for (const name of Object.keys(dependencies)) link(name, join(checkout, 'node_modules', name));
  for (const name of ['postcss', ...Object.keys(parsers)]) link(name, installedPath(name));
}

function run({ args, messagesIn }, cwd, planted) {
  const probe = new URL('../probes/command.js', import.meta.url).href;
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] };
  const start = performance.now();
  const child = spawnSync(newerNode().path, ['--import', probe, ...args], options);
  const processMs = performance.now() - start;
  // A contender that passed over a kind of file would look fast.
  const found = messagesIn(child).filter((message) => message.includes(PLANTED)).length;
  if (found !== planted) throw new Error(`${args[0]} found ${found} of ${planted} mistakes.`);
  return { processMs, ...JSON.parse(child.output[3]) };
}

export function command({ stylesheets, rounds, folder }) {
  const project = mkdtempSync(join(folder, 'project-'));
  const pieces = stylesheets.map(({ path }) =>
    cutIntoPieces(readFileSync(path, 'utf8'), PIECE_LENGTH).filter(fitsAnyHost),
  );
  const planted = writeProject(project, fairSample(pieces, FILES), FILES);
  install(join(project, 'node_modules'));
  writeFileSync(join(project, '.stylelintrc.json'), JSON.stringify(stylelintConfig));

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
  return [
    { title: 'The command: time, to stylelint', value: ours.processMs / peer.processMs, atMost: 0.5 },
    { title: 'The command: peak memory, to stylelint', value: ours.peakKib / peer.peakKib, atMost: 1 },
  ];
}
