/** A build of many stylesheets: one cold process, with one instance of the plugin for all. */
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compareColdRuns, lineUp } from '../cold-runs.js';
import { cutIntoPieces, fairSample } from '../pieces.js';
import { figure } from '../report.js';
import { sum } from '../statistics.js';

const SMALL_FILES = 1000;
const SMALL_FILE_LENGTH = 2000;

const textOf = ({ path }) => readFileSync(path, 'utf8');

function inOneProcess(texts, setup) {
  const path = mkdtempSync(join(setup.folder, 'files-'));
  texts.forEach((text, index) => writeFileSync(join(path, `${String(index).padStart(4, '0')}.css`), text));
  const bytes = sum(texts.map((text) => Buffer.byteLength(text)));
  const caption = `Medians for ${figure(texts.length)} files of ${figure(bytes)} bytes in all`;
  compareColdRuns(caption, lineUp(setup), [{ path }], setup);
}

/** `--except` is for a stylesheet so large and repetitive that it would hide the others. */
export function oneProcess(setup) {
  const { stylesheets, except } = setup;
  const names = stylesheets.map(({ name }) => basename(name, '.css'));
  const unknown = except.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`--except names "${unknown}", which is none of ${names.join(', ')}.`);
  const kept = stylesheets.filter((_, index) => !except.includes(names[index]));
  inOneProcess(kept.map(textOf), setup);
}

/** As a project of components has. */
export function smallFiles(setup) {
  const pieces = setup.stylesheets.map((stylesheet) => cutIntoPieces(textOf(stylesheet), SMALL_FILE_LENGTH));
  inOneProcess(fairSample(pieces, SMALL_FILES), setup);
}
