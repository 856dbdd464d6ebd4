/** Compares the order of two stylesheets' layers. */
import { differenceOf, placeOf } from './difference.js';
import type { Difference, Place } from './difference.js';
import type { LayerOrder, Mention } from '../reading/layers.js';

function placeOfOrder(mentions: Mention[], at: Mention | undefined): Place | undefined {
  return at && { ...placeOf([at.node]), selector: '@layer', value: mentions.map(({ name }) => name).join(', ') };
}

/** A layer that came or went is a difference only if nothing else is, since it mostly did so with its rules. */
export function differencesOfLayers(before: LayerOrder, after: LayerOrder, isAllElseEqual: boolean): Difference[] {
  return [...new Set([...before.mentions.keys(), ...after.mentions.keys()])].flatMap((outer) => {
    const [old = [], fresh = []] = [before, after].map(({ mentions }) => mentions.get(outer));
    const [oldKeys, freshKeys] = [old, fresh].map((mentions) => new Set(mentions.map(({ key }) => key)));
    const [oldShared, freshShared] = [
      old.filter(({ key }) => freshKeys?.has(key)),
      fresh.filter(({ key }) => oldKeys?.has(key)),
    ];
    const at = oldShared.findIndex(({ key }, index) => key !== freshShared[index]?.key);
    if (at >= 0)
      return differenceOf('reordered', placeOfOrder(old, oldShared[at]), placeOfOrder(fresh, freshShared[at]));
    if (!isAllElseEqual || (oldShared.length === old.length && freshShared.length === fresh.length)) return [];
    const kind = old.length === 0 ? 'added' : fresh.length === 0 ? 'removed' : 'changed';
    return differenceOf(kind, placeOfOrder(old, old[0]), placeOfOrder(fresh, fresh[0]));
  });
}
