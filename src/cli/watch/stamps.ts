import { statSync } from 'node:fs';

/** Differs after any change to the file. Events say too little: they are merged, doubled, and may have no name. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

/** By path. */
export type Stamps = Map<string, string>;

export const stampsOf = (paths: string[]): Stamps => new Map(paths.map((path) => [path, stampOf(path)]));

export const areCurrent = (stamps: Stamps): boolean => [...stamps].every(([path, stamp]) => stampOf(path) === stamp);
