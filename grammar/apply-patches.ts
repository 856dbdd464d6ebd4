import { isDeepStrictEqual } from 'node:util';
import type { Draft } from './webref.js';

type Facts = Pick<
  Draft,
  'initial' | 'aliasOf' | 'longhands' | 'resetLonghands' | 'reserved' | 'operand' | 'forgiving' | 'unshipped'
>;

/** A change to @webref/css. A fact that is given as `undefined` is taken away. */
export interface Patch extends Facts {
  /** The keys of the definitions to change or to add. */
  of: string | string[];
  reason: string;
  /** Needed for a new definition. A patch to an existing one has that definition's link by default. */
  link?: string;
  /** The whole syntax or, after a leading `|`, more alternatives. */
  syntax?: string;
  /** A piece of the syntax, and what to put in each of its places. */
  replace?: [string, string];
}

export function applyPatches(drafts: Map<string, Draft>, patches: Patch[]): void {
  for (const { of: keys, reason, link, syntax, replace, ...facts } of patches) {
    for (const key of [keys].flat()) {
      const before = drafts.get(key) ?? { link };
      if (!before.link) throw new Error(`The patch that adds ${key} needs a link: ${reason}`);
      const changes: Draft =
        syntax || replace ? { ...facts, syntax: patchSyntax(before.syntax, syntax, replace) } : facts;
      const idle = (Object.keys(changes) as (keyof Draft)[]).find((fact) =>
        isDeepStrictEqual(changes[fact], before[fact]),
      );
      if (idle) throw new Error(`A patch no longer changes the ${idle} of ${key}: ${reason}`);
      drafts.set(key, { ...before, ...changes });
    }
  }
}

function patchSyntax(current = '', syntax?: string, replace?: [string, string]): string {
  const replaced = replace ? current.replaceAll(...replace) : current;
  if (!syntax?.startsWith('|')) return syntax ?? replaced;
  const isPresent = `| ${replaced} |`.includes(`${syntax} |`);
  return isPresent ? replaced : `${replaced} ${syntax}`;
}
