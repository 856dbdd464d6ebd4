import { readFileSync, statSync } from 'node:fs';

/** Differs after any change to the file. Events say too little: they are merged, doubled, and may have no name. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

/** The stamp of a file that we have just written, unless somebody has saved it again since. */
export function stampIfHolding(path: string, bytes: Buffer): string | undefined {
  const stamp = stampOf(path);
  try {
    return readFileSync(path).equals(bytes) ? stamp : undefined;
  } catch {
    return undefined;
  }
}

/** By path. */
export type Stamps = Map<string, string>;

export const stampsOf = (paths: string[]): Stamps => new Map(paths.map((path) => [path, stampOf(path)]));

/** Gives a test that looks at each file once, however many inputs depend on it. */
export function currencyTest(): (stamps: Stamps) => boolean {
  const now: Stamps = new Map();
  return (stamps) =>
    [...stamps].every(([path, stamp]) => (now.get(path) ?? now.set(path, stampOf(path)).get(path)) === stamp);
}
