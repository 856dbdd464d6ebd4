/** `--lint` on a real tree of TSX, beside Biome with its few rules on the names in CSS. */
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '../install.js';
import { reportsIn, runCommand } from '../probe.js';
import { figure, printTable, ratio, withVersion } from '../report.js';
import { interleavedMedians } from '../statistics.js';

/** It is unpacked, and not installed, since its peers are of no use here. */
const PACKAGE = 'ra-ui-materialui@5.15.7';

const biomeConfig = {
  formatter: { enabled: false },
  assist: { enabled: false },
  linter: {
    rules: {
      recommended: false,
      correctness: { noUnknownProperty: 'error', noUnknownUnit: 'error', noUnknownFunction: 'error' },
    },
  },
};

const ours = (label, ...flags) => ({
  label,
  args: ['--lint', 'src', '--format', 'json', ...flags],
  countsIn: (output) => ({ files: JSON.parse(output.stdout).summary.files, reports: reportsIn(output).length }),
});

export function biome({ rounds, folder }) {
  const cwd = mkdtempSync(join(folder, 'package-'));
  const tarball = execSync(`npm pack ${PACKAGE} --silent`, { cwd, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', tarball, '--strip-components=1', 'package/src'], { cwd });
  writeFileSync(join(cwd, 'biome.json'), JSON.stringify(biomeConfig));
  // A contender that checks nothing would look fast.
  writeFileSync(join(cwd, 'src/planted.css'), 'a { colr: red }');

  const contenders = [
    {
      label: withVersion('@biomejs/biome'),
      script: installedPath('@biomejs/biome/bin/biome'),
      args: ['lint', 'src', '--reporter=json'],
      countsIn({ stdout }) {
        const { unchanged, errors } = JSON.parse(stdout).summary;
        return { files: unchanged, reports: errors };
      },
    },
    ours('--lint'),
    ours('--lint --objects', '--objects'),
    ours('--lint --recommended', '--recommended'),
  ];
  function run({ label, script, args, countsIn }) {
    const { output, figures } = runCommand(args, { script, cwd });
    const counts = countsIn(output);
    if (counts.reports === 0) throw new Error(`${label} missed the planted mistake.`);
    return { processMs: figures.processMs, ...counts };
  }
  for (const contender of contenders) run(contender);
  const medians = interleavedMedians(contenders, rounds, run);
  printTable(`Medians for the sources of ${PACKAGE}, with one mistake planted`, [
    ['', 'files', 'reports', 'ms', 'ratio'],
    ...medians.map(({ files, reports, processMs }, index) => [
      contenders[index].label,
      ...[files, reports, processMs].map((number) => figure(number)),
      ratio(processMs, medians[0].processMs),
    ]),
  ]);
}
