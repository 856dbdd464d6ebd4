/** The command on a project, and on one ten times its size. Linear time gives a ratio of 10 at most. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

function writeFiles(folder, count, extension, textOf) {
  const project = mkdtempSync(join(folder, 'project-'));
  for (let n = 0; n < count; n++) writeFileSync(join(project, `file-${n}.${extension}`), textOf(n));
  return project;
}

/** `expected` has the counts that the closing summary must have, so that no run is quick for doing nothing. */
function lint(cwd, flags, expected) {
  const { output, figures } = runCommand(['--lint', '--format', 'json', ...flags], { cwd });
  const { summary } = JSON.parse(output.stdout);
  for (const [name, count] of Object.entries(expected))
    if (summary[name] !== count)
      throw new Error(`${flags.join(' ')} counts ${summary[name]} as ${name}, not ${count}.`);
  return figures;
}

const row = (label, [small, large]) => [
  label,
  figure(small.processMs),
  figure(large.processMs),
  ratio(large.processMs, small.processMs),
];

const FILES = [1000, 10_000];

/** A file's extension, its text, and the flags. Each file has one mistake. */
const variableCases = {
  'every file defines the same variables': [
    'css',
    (n) => `:root { --gap: ${n}px; --ink: 1px }\n.a { margin: var(--gap); color: var(--ink) }`,
    ['--variables'],
  ],
  'every file reads an unknown name': [
    'css',
    (n) => `:root { --space-${n}-known: 1px }\n.a { margin: var(--space-${n}-unknown) }`,
    ['--variables-files', 'file-0.css'],
  ],
  'Sass interpolates a name in every file': [
    'scss',
    (n) => `:root { --#{$prefix}ink-${n}: red }\n.a { color: var(--x-ink-${n}); top: var(--unknown-${n}-top) }`,
    ['--variables-files', 'file-0.scss'],
  ],
};

export function variablesAcrossFiles({ rounds, folder }) {
  const rows = Object.entries(variableCases).map(([label, [extension, textOf, flags]]) => {
    const projects = FILES.map((count) => ({ count, cwd: writeFiles(folder, count, extension, textOf) }));
    return row(
      label,
      interleavedMedians(projects, rounds, ({ cwd, count }) => lint(cwd, flags, { problems: count })),
    );
  });
  printTable('Milliseconds of --lint with variables', [
    ['', ...FILES.map((count) => `${figure(count)} files`), 'ratio'],
    ...rows,
  ]);
}

const PROBLEMS = [5000, 50_000];
const PER_FILE = 50;

export function suppressions({ rounds, folder }) {
  const textOf = (file) =>
    Array.from({ length: PER_FILE }, (_, n) => `.a${n} { width: ${file * PER_FILE + n + 1} }\n`).join('');
  const projects = PROBLEMS.map((count) => ({ count, cwd: writeFiles(folder, count / PER_FILE, 'css', textOf) }));
  const time = (sample) => interleavedMedians(projects, rounds, sample);
  printTable('Milliseconds of --lint on distinct mistakes', [
    ['', ...PROBLEMS.map((count) => `${figure(count)} problems`), 'ratio'],
    row(
      'reporting them',
      time(({ cwd, count }) => lint(cwd, [], { problems: count })),
    ),
    row(
      'suppressing them',
      time(({ cwd, count }) => {
        rmSync(join(cwd, 'canonical-values-suppressions.json'), { force: true });
        return lint(cwd, ['--suppress-all'], { suppressed: count });
      }),
    ),
    row(
      'reading them back',
      time(({ cwd, count }) => lint(cwd, [], { suppressed: count, problems: 0 })),
    ),
  ]);
}
