import type { SupportPatch } from './patch.js';
export const draftPatches: SupportPatch[] = [];
