/** Random declarations: drawn from the grammar, spelled in some way, and some of them mutated. */
import { definitions, subjects } from './definitions.js';
import { drawParts } from './draw.js';
import { mutate } from './mutate.js';
import { joinTokens, tokensOf } from './spelling.js';

export function drawValue(random, key, mutatedShare = 0) {
  const variation = { letterCase: random.chance(0.1), whiteSpace: random.chance(0.1), order: 'any' };
  const tokens = tokensOf(drawParts(random, key), random, variation);
  return joinTokens(random.chance(mutatedShare) ? mutate(tokens, random) : tokens, random, variation);
}

/** A list of keywords has few values to find, and a shorthand has many. */
function richness({ key }) {
  const { term, longhands } = definitions.get(key);
  return term.kind === 'keywords' ? 1 : longhands ? 8 : 4;
}

/** Gives a function that draws a property or descriptor. `weightOf` can make some rarer. */
export function subjectDrawer(random, weightOf = () => 1) {
  const tickets = subjects.flatMap((subject) => Array(Math.ceil(richness(subject) * weightOf(subject))).fill(subject));
  if (tickets.length === 0) throw new Error('No property or descriptor is left to draw.');
  return () => random.pick(tickets);
}

/** Gives `count` declarations as `{ key, property, atRule, value }`. */
export function drawDeclarations(random, count, { mutatedShare = 0.25, weightOf } = {}) {
  const drawSubject = subjectDrawer(random, weightOf);
  return Array.from({ length: count }, () => {
    const subject = drawSubject();
    return { ...subject, value: drawValue(random, subject.key, mutatedShare) };
  });
}
