/** The variables that a script or a template gives values to, where no check can see those values. */
import { HOLE } from '../engine/match/foreign.js';
import { rangeInFile } from '../stylesheet/nodes/written-text.js';
import type { Source } from './file/source.js';
import { Braces } from './text/braces.js';

/**
 * A name that is not only read, before what ends a string, a key or an attribute's name: `'--x'`, `--x: 1`,
 * `style:--x={a}`, `[style.--x]`. It is told from the text, so that a script needs no parser for it.
 */
const setName =
  /(?<![\w-]|(?:var|getPropertyValue|removeProperty)\(\s*['"`]?)--(?:[\w\u0080-\uFFFF-]|\$\{[^{}]*\})*(?=['"`|\]]|\s*[:=])/g;

/** Astro makes a variable of each key. */
const definedVars = /\bdefine:vars=(?=\{)/g;

/** A hole in a name stands for any text. */
export function variablesSetIn({ text, pieces }: Source): string[] {
  const css = pieces.flatMap(({ root, host }) => (host.isObject ? [] : [rangeInFile(root)])).reverse();
  const names: string[] = [];
  for (const { 0: name, index } of text.matchAll(setName)) {
    while ((css.at(-1)?.end ?? Infinity) <= index) css.pop();
    if ((css.at(-1)?.start ?? Infinity) <= index) continue;
    const pattern = name.replace(/\$\{[^{}]*\}|(?<=-)$/g, HOLE);
    // With nothing known of it, a name may as well be a flag of some command.
    const isTelling = /\w/.test(pattern) || /setProperty\(\s*['"`]$/.test(text.slice(Math.max(0, index - 30), index));
    if (isTelling) names.push(pattern);
  }
  const braces = new Braces(text);
  for (const { 0: attribute, index } of text.matchAll(definedVars)) {
    const object = text.slice(index + attribute.length, braces.endOf(index + attribute.length) ?? 0);
    for (const [, key] of object.matchAll(/[{,]\s*['"]?([\w-]+)['"]?(?=\s*[:,}])/g)) names.push(`--${key ?? ''}`);
  }
  return names;
}
