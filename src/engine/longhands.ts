/** How properties stand to one another. */
import { isProperty } from '../../grammar/terms/terms.js';
import { Production } from './canonical/production.js';
import type { Settings } from './canonical/settings.js';
import type { Valid } from './judge.js';
import { standardGrammar } from './match/grammar.js';
import type { Entry } from './match/grammar.js';
import type { Value } from './model/value.js';
import { rules, shorthandOf } from './rules/rulebook.js';
import { asciiLowerCase } from './syntax/escapes.js';

export const isCustom = (property: string): boolean => property.startsWith('--') && property !== '--';

/** In lower case, and with a legacy alias resolved. */
export function resolveName(property: string): string {
  if (isCustom(property)) return property;
  const name = asciiLowerCase(property);
  return standardGrammar.find(name)?.key ?? name;
}

let properties: string[] | undefined;
const allProperties = (): string[] =>
  (properties ??= standardGrammar.keys().filter((key) => isProperty(key) && resolveName(key) === key));

/** The longhands that a shorthand sets or resets, which may be shorthands too. Nothing for a longhand. */
export function longhandsOf(property: string): string[] | undefined {
  if (property === 'all')
    return allProperties().filter((name) => !['all', 'direction', 'unicode-bidi'].includes(name) && !longhandsOf(name));
  const definition = standardGrammar.find(property)?.definition;
  const shorthand = definition && shorthandOf(property, definition);
  return shorthand && [...shorthand.longhands, ...(definition.resetLonghands ?? [])];
}

/**
 * What a valid value gives each of `longhandsOf()` its property, with no values for one that it only resets. Nothing for
 * a longhand, or for a value that only a browser can spread.
 */
export function spreadOver(
  { key, definition }: Entry,
  { match }: Valid,
  source: string,
  settings: Settings,
): [longhand: string, values: Value[] | undefined][] | undefined {
  const shorthand = shorthandOf(key, definition);
  const values = shorthand?.family.expand(
    Production.of(match, { rules, settings, source, within: undefined }),
    shorthand,
  );
  return values && longhandsOf(key)?.map((name, index) => [name, values[index]]);
}

const leaves = new Map<string, string[]>();

/** The longhands that a property comes down to. For a longhand, that is itself. */
export function leavesOf(property: string): string[] {
  const known = leaves.get(property) ?? longhandsOf(property)?.flatMap(leavesOf);
  if (known) leaves.set(property, known);
  return known ?? [property];
}

let shorthandsByLeaf: Map<string, string[]> | undefined;

/** The shorthands that a longhand may be folded into, widest first. A legacy one, with a single longhand, is never used. */
export function shorthandsFor(longhand: string): string[] {
  if (!shorthandsByLeaf) {
    shorthandsByLeaf = new Map();
    const shorthands = allProperties().filter(
      (name) => leavesOf(name).length > 1 && !standardGrammar.get(name).definition.unshipped,
    );
    for (const shorthand of shorthands.sort((a, b) => leavesOf(b).length - leavesOf(a).length)) {
      for (const leaf of leavesOf(shorthand))
        shorthandsByLeaf.set(leaf, [...(shorthandsByLeaf.get(leaf) ?? []), shorthand]);
    }
  }
  return shorthandsByLeaf.get(longhand) ?? [];
}

const isLogical = (property: string): boolean => /(^|-)(block|inline|start|end)(-|$)/.test(property);
const groupOf = (property: string): string | undefined => standardGrammar.find(property)?.definition.logicalGroup;

/** Whether both may set the same side, so that their order decides: `margin-top` and `margin-block-start`. */
export function mayOverlap(a: string, b: string): boolean {
  return groupOf(a) !== undefined && groupOf(a) === groupOf(b) && isLogical(a) !== isLogical(b);
}
