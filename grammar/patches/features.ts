/** The features of `@media` and `@container`, and the selector of a keyframe. */
import { featureKey, KEYFRAME_SELECTOR } from '../terms/terms.js';
import type { Patch } from './patch.js';

const media = (name: string): string => featureKey('media', name);
const container = (...names: string[]): string[] => names.map((name) => featureKey('container', name));

export const featurePatches: Patch[] = [
  {
    of: media('resolution'),
    replace: ['<resolution>', '<resolution [0,∞]>'],
    reason: 'Engines reject a negative one.',
  },
  {
    of: media('display-mode'),
    syntax: '| window-controls-overlay | tabbed | unframed',
    reason: 'Chromium has these modes for installed applications.',
  },
  {
    of: media('device-posture'),
    syntax: 'continuous | folded',
    reason: 'Chromium ships it.',
    link: 'https://w3c.github.io/device-posture/#the-device-posture-media-feature',
  },
  {
    of: container('width', 'height', 'inline-size', 'block-size', 'aspect-ratio', 'orientation'),
    queriedIn: '',
    reason: 'Only prose says that a size is queried in plain parentheses.',
  },
  {
    of: container('stuck', 'snapped', 'scrollable', 'scrolled'),
    queriedIn: 'scroll-state',
    reason: 'Only prose says which function queries these.',
  },
  { of: container('fallback'), queriedIn: 'anchored', reason: 'Only prose says which function queries it.' },
  {
    of: KEYFRAME_SELECTOR,
    syntax: '[ from | to | <percentage [0,100]> | <timeline-range-name> <percentage> ]#',
    reason: 'Scroll-driven animations add the named ranges in prose.',
    link: 'https://drafts.csswg.org/css-animations-1/#keyframes',
  },
];
