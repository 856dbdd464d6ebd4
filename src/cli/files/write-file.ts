import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, Refusal } from '../exit/refusal.js';

/** Whatever happens, the file holds all of its old bytes or all of the new. Tells whether it had to be written. */
export function writeFile(path: string, bytes: Buffer): boolean {
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old?.isFile() && old.size === bytes.length && fs.readFileSync(path).equals(bytes)) return false;
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, bytes);
    else replace(followLinks(path), bytes, old);
    return true;
  } catch (error) {
    throw new Refusal(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}

/** Unlike `realpath`, it also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function replace(path: string, bytes: Buffer, old: fs.Stats | undefined): void {
  // Renaming would get past a file's write protection.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  else fs.mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.canonical-values-${randomUUID()}`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    if (old) keepPermissions(draft, old);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function keepPermissions(path: string, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.chmodSync(path, mode);
}
