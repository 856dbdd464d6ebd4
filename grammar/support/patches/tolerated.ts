/** A mistake that the grammar tolerates for the sake of one engine is dropped by the others. */
import { chromium, firefox, webkit } from '../../patches/engines.js';
import { toleratedPatches as mistakes } from '../../patches/tolerated.js';
import type { SupportPatch, Versions } from './patch.js';

/** Chromium's parser began as WebKit's, so either may well share the other's mistake. */
const othersByLink = new Map<string | undefined, Versions>([
  [chromium.link, { firefox: false }],
  [firefox.link, { chrome: false, safari: false }],
  [webkit.link, { firefox: false }],
]);

export const toleratedPatches: SupportPatch[] = mistakes.flatMap(({ of, reason, link = '' }) => {
  const since = othersByLink.get(link);
  return since ? [of].flat().map((key) => ({ of: key, holds: '<declaration-value>', since, reason, link })) : [];
});
