import { isDeepStrictEqual } from 'node:util';
import type { Draft, Patch } from '../patches/patch.js';

export function applyPatches(drafts: Map<string, Draft>, patches: Patch[], lenient: boolean): void {
  for (const { of: keys, reason, link, syntax, replace, ...facts } of patches) {
    for (const key of [keys].flat()) {
      const before = drafts.get(key) ?? { link };
      if (!before.link && lenient) continue;
      if (!before.link) throw new Error(`The patch that adds ${key} needs a link: ${reason}`);
      const changes: Draft =
        syntax || replace ? { ...facts, syntax: patchSyntax(before.syntax, syntax, replace) } : facts;
      const idle = (Object.keys(changes) as (keyof Draft)[]).find((fact) =>
        isDeepStrictEqual(changes[fact], before[fact]),
      );
      if (idle && !lenient) throw new Error(`A patch no longer changes the ${idle} of ${key}: ${reason}`);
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
