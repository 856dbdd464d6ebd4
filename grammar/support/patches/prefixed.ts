/** What a prefixed property took while the standard one, which the browser also had, did not. Reports name it then. */
import type { SupportPatch } from './patch.js';
import { because, fromData, onlyIn } from './sources.js';

const shorthand = because('The prefixed name was the shorthand, while `mask` only referred to an SVG mask.', {
  chrome: 0,
  safari: 0,
});

/** The data has this feature under a prefix from Safari 8. */
const decoration = { ...fromData('properties.text-decoration.includes_color-and-style'), since: { safari: 8 } };

export const prefixedPatches: SupportPatch[] = [
  { of: '-webkit-background-clip', words: 'text', ...fromData('properties.background-clip.text') },
  { of: '-webkit-mask', beyond: 'none | <url>', ...shorthand },
  { of: '-webkit-mask', words: 'border-box content-box padding-box', ...shorthand },
  { of: '-webkit-text-decoration', ...onlyIn({ safari: 8 }) },
  { of: 'text-decoration', twin: '-webkit-text-decoration', reason: decoration.reason, link: decoration.link },
  { of: '-webkit-text-decoration', beyond: "<'text-decoration-line'>", ...decoration },
  { of: '-webkit-text-decoration', words: 'solid double dotted dashed wavy currentcolor transparent', ...decoration },
];
