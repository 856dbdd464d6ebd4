/** Which properties set the same thing, beyond what their grammars say. Only then does their order count. */
import { leavesOf } from '../../engine/longhands.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import { standardNamesOf } from '../../engine/support/features.js';
import { prefixOf } from '../../engine/support/prefixes.js';

/** The names, without their prefix, that engines read as another property. */
const formerNames = new Map([
  ...['before', 'after', 'inside'].map((side) => [`column-break-${side}`, `break-${side}`] as const),
  ['mask-source-type', 'mask-mode'],
  ['text-combine', 'text-combine-upright'],
]);

/** The property that an unknown or prefixed one stands for, or may. */
export function standardNameOf(property: string): string {
  const bare = property.slice(prefixOf(property).length);
  const known = standardGrammar.find(property)?.key;
  if (known && !prefixOf(known)) return known;
  // Firefox reads some `-webkit-` names as its own `-moz-` ones.
  const names = [formerNames.get(bare) ?? bare, ...standardNamesOf(property), `-webkit-${bare}`];
  return names.map((name) => standardGrammar.find(name)?.key).find(Boolean) ?? known ?? bare;
}

/** The longhands that a property sets, also where we cannot tell what it gives each. */
export function longhandsSetBy(property: string): string[] {
  return leavesOf(property).flatMap(
    (leaf) => standardGrammar.find(leaf)?.definition.longhands?.flatMap(longhandsSetBy) ?? leaf,
  );
}

/** The longhands of ours that some engine has as shorthands, with the parts that they then set or reset. */
const wholes = Object.entries({
  'vertical-align': /^(?:alignment-baseline|baseline-(?:shift|source))$/,
  'border-spacing': /border-\w+-spacing$/,
  'transform-origin': /^transform-origin-[xyz]$/,
  'perspective-origin': /^perspective-origin-[xy]$/,
  'background-repeat': /^background-repeat-/,
  'mask-position': /^mask-position-[xy]$/,
  'mask-repeat': /^mask-repeat-[xy]$/,
  'mask-image': /^mask-(?:border|box-image)/,
  'text-decoration-skip': /^text-decoration-skip-/,
  'text-spacing': /^text-(?:spacing-trim|autospace)$/,
  'font-synthesis-weight': /^font-synthesis-position$/,
  'timeline-trigger': /^timeline-trigger-/,
  'event-trigger': /^event-trigger-/,
  'column-count': /^column-wrap$/,
  'line-clamp': /^(?:max-lines|block-ellipsis|continue)$/,
});

/** Two longhands of one group may set the same thing if they are on different sides of it. */
export interface Kinship {
  group: string;
  side: boolean;
}

export function kinshipOf(longhand: string): Kinship | undefined {
  const [whole] = wholes.find(([name, parts]) => name === longhand || parts.test(longhand)) ?? [];
  if (whole) return { group: whole, side: whole === longhand };
  const group = standardGrammar.find(longhand)?.definition.logicalGroup;
  return group === undefined ? undefined : { group, side: /(?:^|-)(?:block|inline|start|end)(?:-|$)/.test(longhand) };
}

/** A property that is newer than our data may set, or be set by, any that starts with the same word. */
export const isUnknown = (property: string): boolean => /^[a-z]/.test(property) && !standardGrammar.find(property);

export const firstWordOf = (property: string): string => property.split('-', 1).join();
