/** Turns the data of @webref/css into drafts: definitions that are not yet patched or compiled. */
import type { Draft } from '../patches/patch.js';
import { featureKey } from '../terms/terms.js';

interface Entry {
  name: string;
  href?: string;
  syntax?: string;
}

interface PropertyEntry extends Entry {
  initial?: string;
  legacyAliasOf?: string;
  longhands?: string[];
  resetLonghands?: string[];
  logicalPropertyGroup?: string;
}

export interface Webref {
  properties: PropertyEntry[];
  types: (Entry & { for?: string[] })[];
  functions: (Entry & { for?: string[] })[];
  atrules: (Entry & { descriptors: (Entry & { initial?: string; type?: string })[] })[];
}

/** These have features, which are written in their prelude, and no descriptors. */
const conditionalRules = new Set(['@media', '@container']);

export function readWebref({ properties, types, functions, atrules }: Webref): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  for (const property of properties) {
    const { name, syntax, href, initial, legacyAliasOf, longhands, resetLonghands, logicalPropertyGroup } = property;
    drafts.set(name, {
      syntax,
      link: href,
      initial,
      aliasOf: legacyAliasOf,
      longhands,
      resetLonghands,
      logicalGroup: logicalPropertyGroup,
    });
  }
  // The definition with no scope, or else the first, gets the plain key. The others are keyed `<rect() for clip>`.
  const unscopedFirst = [...types, ...functions].sort((a, b) => Number('for' in a) - Number('for' in b));
  for (const { name, syntax, href, for: scopes } of unscopedFirst) {
    const isRival = drafts.has(`<${name}>`);
    drafts.set(isRival ? `<${name} for ${String(scopes)}>` : `<${name}>`, {
      syntax,
      link: href,
      scopes: isRival ? scopes : undefined,
    });
  }
  for (const rule of atrules) {
    for (const { name, syntax, href: link, initial, type } of rule.descriptors) {
      if (!conditionalRules.has(rule.name)) drafts.set(`${rule.name} ${name}`, { syntax, link, initial });
      else
        drafts.set(featureKey(rule.name.slice(1), name), { syntax, link, ...(type === 'range' && { isRange: true }) });
    }
  }
  return drafts;
}
