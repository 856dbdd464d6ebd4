import { drawDeclarations } from '../../random/declarations.js';
import { breach, law, outputOf } from './law.js';

const shortestOf = (declaration) => outputOf(declaration, declaration.value, { output: 'shortest' });

law('the shortest form is never longer than the input', 1500, drawDeclarations, (declaration) => {
  const shortest = shortestOf(declaration);
  if (shortest === undefined) return undefined;
  return shortest.length <= declaration.value.length || breach(declaration, declaration.value, shortest);
});

const inOneUnit = (text) =>
  text
    .replace(
      /(?<![\w.-])(-?[\d.]+)(m?)s\b/g,
      (_, time, milli) => `${Number((milli ? time / 1000 : +time).toPrecision(10))}s`,
    )
    .replace(/(?<![\w.-])0(?!(?:s|deg|fr)\b)[a-z]+\b/g, '0px');

/** The canonical form, with equal quantities and equal colours written alike. `calc(1px)` is the quantity `1px`. */
function levelled(declaration, value) {
  const canonical = (text) => outputOf(declaration, text, { colors: 'rgb' });
  let text = canonical(value);
  // The last comes first, so that the offsets hold. Outside its calc(), a number may be out of range.
  for (const { 0: call, 1: quantity, index } of [...text.matchAll(/calc\((-?[\d.]+[a-z%]*)\)/g)].reverse()) {
    const unwrapped = text.slice(0, index) + quantity + text.slice(index + call.length);
    if (canonical(unwrapped)) text = unwrapped;
  }
  text = inOneUnit(canonical(inOneUnit(text)) ?? text);
  // Browsers write a transparent background colour, or a shadow's zero blur and spread, only if the author did.
  if (declaration.key === 'background')
    return text.replace(/(?<!,) rgba\(0, 0, 0, 0\)$/, '').replace(/rgba\(0, 0, 0, 0\)$/, 'none');
  return /shadow/.test(declaration.key + text) ? text.replace(/(?: 0px)+(?=$|[,)]| inset)/g, '') : text;
}

law('the shortest form has the canonical form of the input', 1500, drawDeclarations, (declaration) => {
  const shortest = shortestOf(declaration);
  if (shortest === undefined) return undefined;
  const [before, after] = [declaration.value, shortest].map((value) => levelled(declaration, value));
  return before === after || `${breach(declaration, declaration.value, shortest, after)}, not ${before}`;
});
