/** The at-rules, and the forms of their conditions, without which a browser drops working rules. */
import { RULES } from '../table.js';
import type { RuleFeature } from '../table.js';
import type { SupportPatch } from './patch.js';

const placesInData: Record<RuleFeature, string> = {
  '@container': 'container',
  '@layer': 'layer',
  '@scope': 'scope',
  'anchored()': 'container.anchor_position_queries',
  'scroll-state()': 'container.scroll-state_queries',
  'style()': 'container.style_queries_for_custom_properties',
  'layer()': 'import.layer',
  'supports()': 'import.supports',
  'calc()': 'media.calc',
  '<range>': 'media.range_syntax',
  '<logic>': 'media.or_syntax',
};

export const rulePatches = Object.entries(placesInData).map(([words, path]): SupportPatch => ({
  of: RULES,
  words,
  like: `at-rules.${path}`,
  reason: 'No grammar of a property leads to it.',
  link: `https://developer.mozilla.org/docs/Web/CSS/@${path.replace(/\..*/, '')}`,
}));
