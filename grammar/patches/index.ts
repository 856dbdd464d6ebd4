import { calcSizePatches } from './calc-size.js';
import { colorPatches } from './colors.js';
import { descriptorPatches } from './descriptors.js';
import { featurePatches } from './features.js';
import type { Patch } from './patch.js';
import { prefixedAliasPatches } from './prefixed-aliases.js';
import { prefixedPropertyPatches } from './prefixed-properties.js';
import { proseLimitPatches } from './prose-limits.js';
import { proseTypePatches } from './prose-types.js';
import { shippedPatches } from './shipped.js';
import { shippedPropertyPatches } from './shipped-properties.js';
import { shorthandPatches } from './shorthands.js';
import { toleratedPatches } from './tolerated.js';

export const patches: Patch[] = [
  ...proseTypePatches,
  ...calcSizePatches,
  ...proseLimitPatches,
  ...colorPatches,
  ...shippedPatches,
  ...shippedPropertyPatches,
  ...prefixedPropertyPatches,
  ...prefixedAliasPatches,
  ...shorthandPatches,
  ...descriptorPatches,
  ...featurePatches,
  ...toleratedPatches,
];
