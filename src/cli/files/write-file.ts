/** Writes a file so that nothing is lost: not its old bytes on a failure, nor a save that came in between. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { causeOf, Refusal } from '../exit/refusal.js';

/** Somebody else changed, moved or deleted a file after we had read it. */
export class ChangedMeanwhile extends Refusal {}

/** Tells whether the file had to be written. `expected` is what it held when it was read, if it was. */
export async function writeFile(path: string, bytes: Buffer, expected?: Buffer): Promise<boolean> {
  if (expected?.equals(bytes)) return false;
  holdInterrupts();
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (!expected && old?.isFile() && old.size === bytes.length && fs.readFileSync(path).equals(bytes)) return false;
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, bytes);
    else replace(followLinks(path), bytes, old, expected);
    return true;
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`Cannot write ${path}: ${causeOf(error)}.`);
  } finally {
    await heedInterrupts();
  }
}

let holdsInterrupts = false;

/** With a listener, a signal waits for the event loop, and so never ends the process between a draft and its renaming. */
function holdInterrupts(): void {
  if (holdsInterrupts) return;
  holdsInterrupts = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.kill(process.pid, signal));
}

/** Lets a signal that is waiting end the process. A long run must call this between its files. */
export const heedInterrupts = async (): Promise<void> => (holdsInterrupts ? setImmediate() : undefined);

/** Unlike `realpath`, it also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function checkUnchanged(path: string, expected: Buffer | undefined): void {
  if (!expected) return;
  if (!fs.existsSync(path))
    throw new ChangedMeanwhile('It was moved or deleted after it was read, so it is not written.');
  if (!fs.readFileSync(path).equals(expected))
    throw new ChangedMeanwhile('It was changed after it was read, so it is left as it is. Run the command again.');
}

function replace(path: string, bytes: Buffer, old: fs.Stats | undefined, expected: Buffer | undefined): void {
  checkUnchanged(path, expected);
  // Renaming would get past a file's write protection.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  else fs.mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.canonical-values-${randomUUID()}`);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    const mayTakePlace = !old || (old.nlink === 1 && givePermissions(draft, old));
    // The draft took a while to reach the disk, so this is the last thing before the file is replaced.
    checkUnchanged(path, expected);
    if (mayTakePlace) fs.renameSync(draft, path);
    else overwrite(path, bytes);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Tells whether the file could be given this owner and group. Only root may give a file away. */
function givePermissions(path: string, { uid, gid, mode }: fs.Stats): boolean {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    return false;
  }
  fs.chmodSync(path, mode);
  return true;
}

/** Keeps the file itself, and so its other links and its owner. The draft has shown that the disk has room. */
function overwrite(path: string, bytes: Buffer): void {
  const old = fs.readFileSync(path);
  const put = (content: Buffer): void => {
    fs.writeFileSync(path, content, { flag: 'r+', flush: true });
    fs.truncateSync(path, content.length);
  };
  try {
    put(bytes);
  } catch (error) {
    put(old);
    throw error;
  }
}
