/**
 * Astro, and Svelte with `vitePreprocess`, send a `<style>` block through PostCSS before they compile it, and again after.
 * Only the first run sees what the author wrote, and only the second sees what other tools have added.
 */
import type { Result } from 'postcss';
import type { Report } from '../../stylesheet/diagnostic.js';
import { fileOfId } from '../../stylesheet/ignored-files.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { isPreprocessing, viteUrlRewriter } from './vite.js';
import type { Neighbour } from './neighbour.js';
import { Originals, originalsIn } from './originals.js';
import type { Original } from './originals.js';

interface FirstRun {
  /** The reports that no second run has met yet. Each excuses one repeat, so a second run on its own reports again. */
  reported: string[];
  /** They are kept only if one is ignored. */
  originals: Original[];
}

/** By file, and then by block. Astro gives the two runs different instances of the plugin, so all share it. */
const firstRuns = new Map<string, Map<string, FirstRun>>();

/** The compiler may respell a value, and with it the message. */
const keyOf = ({ diagnostic }: Report): string => `${String(diagnostic.property)} ${diagnostic.code}`;

/** The language is left out, so that a block whose `lang` changes takes the place of its former self. */
const blockOf = (id: string): string => /&index=(\d+)/.exec(id)?.[1] ?? '0';

const firstRunsBefore = (result: Result): Map<string, FirstRun> | undefined =>
  viteUrlRewriter(result) && firstRuns.get(fileOfId(result.opts.from ?? ''));

/** Whether this is either of the two runs. */
export const isCompiledComponent = (result: Result): boolean => isPreprocessing(result) || !!firstRunsBefore(result);

function firstRun(id: string, stylesheet: Stylesheet): Neighbour {
  return {
    revise(reports) {
      const all = originalsIn(stylesheet);
      const run = { reported: reports.map(keyOf), originals: all.some(({ isIgnored }) => isIgnored) ? all : [] };
      const file = fileOfId(id);
      firstRuns.set(file, (firstRuns.get(file) ?? new Map<string, FirstRun>()).set(blockOf(id), run));
      return reports;
    },
  };
}

/** Astro passes over empty blocks when it numbers them anew, so a second run is held against all the blocks of its file. */
function secondRun(blocks: FirstRun[]): Neighbour {
  const originals = new Originals(blocks.flatMap((block) => block.originals));
  function strikeOff(key: string): boolean {
    const reported = blocks.find((block) => block.reported.includes(key))?.reported;
    reported?.splice(reported.indexOf(key), 1);
    return reported !== undefined;
  }
  return {
    wasIgnored: (node, value) => originals.wasIgnored(node, value),
    revise: (reports) =>
      reports.map((report) => ({ ...originals.keepingIgnored(report), isRepeat: strikeOff(keyOf(report)) })),
  };
}

export function components(result: Result, stylesheet: Stylesheet): Neighbour | undefined {
  if (isPreprocessing(result)) return firstRun(result.opts.from ?? '', stylesheet);
  const blocks = firstRunsBefore(result);
  return blocks && secondRun([...blocks.values()]);
}
