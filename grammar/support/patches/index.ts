import { draftPatches } from './drafts.js';
import { formPatches } from './forms.js';
import type { SupportPatch } from './patch.js';
import { placePatches } from './places.js';

export const supportPatches: SupportPatch[] = [...placePatches, ...formPatches, ...draftPatches];
