/** Whether two of an engine's readings mean the same. */
import { isSameText } from './same-text.js';

const keywordFamily = /^(?:serif|sans-serif|monospace|cursive|fantasy|math|system-ui|ui-[\w-]+|inherit|initial|unset)$/;

const lowerCased = (text) => text.toLowerCase();

/** Family names match in any letter case, and their quotes count only on those that are also keywords. */
const plainFamilies = (families) =>
  families
    .toLowerCase()
    .replace(/"((?:[^"\\]|\\.)*)"/gs, (quoted, name) => (keywordFamily.test(name) ? quoted : name))
    .replace(/\\3(\d) |\\(.)/gs, '$1$2');

/** By longhand: engines remember some spellings that the specifications give no meaning. */
const plainForms = new Map([
  ['font-family', plainFamilies],
  ['src', (sources) => sources.replace(/(?<=local\()(?:"(?:[^"\\]|\\.)*"|(?:[^)\\]|\\.)*)/gs, plainFamilies)],
  ['color-scheme', (schemes) => schemes.replace(/\b(?:light|dark)\b/gi, lowerCased)],
  ['size', (size) => size.replace(/^(\S+) \1$/, '$1')],
  ['will-change', lowerCased],
  ['font-feature-settings', (features) => features.replace(/" 1(?=,|$)/g, '"')],
]);

/** An alpha such as 0.999 prints as 1, and may or may not be left out. */
const withoutFullAlpha = (text) => text.replace(/rgba\((\d+, \d+, \d+), 1\)/g, 'rgb($1)');

const channelsOf = (painted) =>
  [...painted.matchAll(/pixels\(([^)]*)\)/g)].flatMap(([, pixels]) => pixels.split(' ').map(Number));

/** A channel that is a half may round either way. */
function isPaintedAlike(before, after) {
  const [old, fresh] = [before, after].map(channelsOf);
  return old.length !== fresh.length || old.every((channel, index) => Math.abs(channel - fresh[index]) <= 1);
}

/** Describes the first difference, or gives `undefined` if there is none. */
export function differenceBetween(before, after) {
  const names = ({ longhands }) => longhands.map(({ name }) => name).join(' ');
  if (names(before) !== names(after)) return `sets ${names(before)}, then ${names(after)}`;
  for (const [index, old] of before.longhands.entries()) {
    const fresh = after.longhands[index];
    if (old.painted && fresh.painted && !isPaintedAlike(old.painted, fresh.painted))
      return `${old.name} is painted ${old.painted}, then ${fresh.painted}`;
    const plain = plainForms.get(old.name) ?? withoutFullAlpha;
    const isSameWhen = (stage) => old[stage] === fresh[stage] || isSameText(plain(old[stage]), plain(fresh[stage]));
    // The specified value speaks only for what is never computed.
    const stages = [old.computed ? 'computed' : 'specified', 'evaluated', 'painted'];
    if (stages.some((stage) => old[stage] !== undefined && fresh[stage] !== undefined && isSameWhen(stage))) continue;
    return `${old.name} is ${old.computed || old.specified}, then ${fresh.computed || fresh.specified}`;
  }
  return undefined;
}
