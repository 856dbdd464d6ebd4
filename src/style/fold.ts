/** From longhands back to shorthands. https://drafts.csswg.org/cssom/#serialize-a-css-declaration-block */
import { readProduction } from '../engine/canonical/production.js';
import { cssWideKeywords } from '../engine/model/reserved-words.js';
import { Escaper } from '../engine/print/text.js';
import { rules, shorthandOf } from '../engine/rules/rulebook.js';
import type { Block } from './block.js';
import { expand, print, settings } from './expand.js';
import { leavesOf, longhandsOf, mayOverlap, shorthandsFor } from '../engine/longhands.js';

/** The empty string where the block has no value for a property, or none that a shorthand can express. */
export function valueOf(property: string, block: Block): string {
  const declarations = leavesOf(property).map((name) => block.get(name));
  const [first] = declarations;
  if (!first || declarations.some((declaration) => declaration?.important !== first.important)) return '';
  const isUniform = declarations.every(
    (declaration) => declaration?.text === first.text && declaration.pendingFrom === first.pendingFrom,
  );
  if (first.pendingFrom) return isUniform && first.pendingFrom === property ? first.text : '';
  if (!longhandsOf(property) || (isUniform && cssWideKeywords.has(first.text))) return first.text;

  // A family writes the nearest that it can, so its text counts only if it gives these longhands back.
  const text = contract(property, block);
  const isFaithful =
    text !== '' &&
    expand(property, text)?.every(
      ([name, specified]) => !specified.pendingFrom && meansTheSame(block.get(name)?.text, specified.text),
    );
  return isFaithful ? text : '';
}

/** A shorthand leaves out a zero time, or a zero angle after `auto`, and so gives it back in another spelling. */
const withPlainZeros = (text: string): string =>
  text.replace(/(?<=^|, )0ms(?=,|$)/g, '0s').replace(/^auto 0(?:deg|g?rad|turn)$/, 'auto');

const meansTheSame = (held: string | undefined, given: string): boolean =>
  held === given || (held !== undefined && withPlainZeros(held) === withPlainZeros(given));

function contract(property: string, block: Block): string {
  const shorthand = shorthandOf(property, settings.grammar.get(property).definition);
  const longhands = shorthand?.longhands.map(
    (name) => readProduction(name, valueOf(name, block), { rules, settings })?.canonical,
  );
  return shorthand && longhands?.every((values) => values !== undefined)
    ? print(shorthand.family.contract(longhands, shorthand))
    : '';
}

export function foldedText(block: Block): string {
  const names = [...block.names()];
  const left = new Set(names);
  const escaper = new Escaper();
  const lines: string[] = [];
  for (const name of left) {
    const [property, value] = widestShorthand(name, names, left, block) ?? [name, valueOf(name, block)];
    lines.push(`${escaper.identifier(property)}: ${value}${block.get(name)?.important ? ' !important' : ''};`);
    for (const leaf of leavesOf(property)) left.delete(leaf);
  }
  return lines.join(' ');
}

function widestShorthand(
  longhand: string,
  names: string[],
  left: Set<string>,
  block: Block,
): [string, string] | undefined {
  const { pendingFrom } = block.get(longhand) ?? {};
  for (const shorthand of pendingFrom ? [pendingFrom] : shorthandsFor(longhand)) {
    const leaves = leavesOf(shorthand);
    const value =
      leaves.every((leaf) => left.has(leaf)) && !isInterrupted(leaves, names) ? valueOf(shorthand, block) : '';
    if (value) return [shorthand, value];
  }
  return undefined;
}

/** Folding moves longhands together, which must not carry one past a logical property that it competes with. */
function isInterrupted(leaves: string[], names: string[]): boolean {
  const own = new Set(leaves);
  const span = names.slice(
    names.findIndex((name) => own.has(name)),
    names.findLastIndex((name) => own.has(name)),
  );
  return span.some((name) => !own.has(name) && leaves.some((leaf) => mayOverlap(leaf, name)));
}
