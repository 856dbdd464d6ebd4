import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('../../', import.meta.url));
export const bin = join(checkout, 'dist/cli.js');

/** A temporary folder with these files, in which the command runs. */
export function sandbox(t, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'canonical-values-'));
  t.teardown(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const run = (args, { input = '', env = {}, folder = '.' } = {}) =>
    new Promise((resolve) => {
      const options = {
        cwd: path(folder),
        env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
      };
      const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
      const child = execFile(process.execPath, [bin, ...words], options, (_error, stdout, stderr) =>
        resolve({ code: child.exitCode, stdout, stderr }),
      );
      // On wrong usage, the command leaves without reading.
      child.stdin.on('error', () => {}).end(input);
    });

  return {
    path,
    write,
    run,
    bytes: (name) => readFileSync(path(name)),
    text: (name) => readFileSync(path(name), 'utf8'),
  };
}

/** Each report of `--format json`, as `file:line:column code`. */
export const placesIn = (json) =>
  JSON.parse(json).files.flatMap(({ file, reports }) =>
    reports.map(({ line, column, code }) => `${[file, line, column].filter(Boolean).join(':')} ${code}`),
  );

/** Rewrites each input of a table in one run, and gives the table with the actual outputs. */
export async function rewriteAll(t, args, table, extension = 'css') {
  const box = sandbox(t, Object.fromEntries(table.map(([input], index) => [`${index}.${extension}`, input])));
  const { code, stderr } = await box.run(`*.${extension} --write ${args}`);
  t.is(code, 0, stderr);
  return table.map(([input], index) => [
    input,
    (typeof input === 'string' ? box.text : box.bytes)(`${index}.${extension}`),
  ]);
}
