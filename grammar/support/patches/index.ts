import { draftPatches } from './drafts.js';
import { formPatches } from './forms.js';
import { parsedEarlyPatches } from './parsed-early.js';
import { partialPatches } from './partial.js';
import type { SupportPatch } from './patch.js';
import { rulePatches } from './rules.js';
import { placePatches } from './places.js';
import { prefixedPatches } from './prefixed.js';
import { toleratedPatches } from './tolerated.js';
import { twinPatches } from './twins.js';
import { unlistedPatches } from './unlisted.js';

export const supportPatches: SupportPatch[] = [
  ...placePatches,
  ...formPatches,
  ...draftPatches,
  ...rulePatches,
  ...unlistedPatches,
  ...parsedEarlyPatches,
  ...partialPatches,
  ...prefixedPatches,
  ...toleratedPatches,
  ...twinPatches,
];
