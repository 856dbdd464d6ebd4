/** What a declaration is when it stands directly inside an at-rule. In any other at-rule, it is another tool's. */

const descriptorRules = new Set([
  'font-face',
  'font-palette-values',
  'font-feature-values',
  'counter-style',
  'color-profile',
  'property',
  'view-transition',
]);
const groupRules = new Set(['media', 'supports', 'container', 'layer', 'scope', 'starting-style']);
const pageMargin = /^(?:(?:top|bottom)-(?:center|(?:left|right)(?:-corner)?)|(?:left|right)-(?:top|middle|bottom))$/;

export const hasDescriptors = (atRule: string): boolean => descriptorRules.has(atRule);

/** A declaration in one of these is what it would be outside. */
export const isGroupRule = (atRule: string): boolean => groupRules.has(atRule);

export const takesProperties = (atRule: string): boolean =>
  isGroupRule(atRule) || atRule === 'page' || atRule === 'position-try' || pageMargin.test(atRule);
