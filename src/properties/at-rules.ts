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
const propertyRules = new Set([
  'media',
  'supports',
  'container',
  'layer',
  'scope',
  'starting-style',
  'position-try',
  'page',
]);
const pageMargin = /^(?:(?:top|bottom)-(?:center|(?:left|right)(?:-corner)?)|(?:left|right)-(?:top|middle|bottom))$/;

export const hasDescriptors = (atRule: string): boolean => descriptorRules.has(atRule);

export const takesProperties = (atRule: string): boolean => propertyRules.has(atRule) || pageMargin.test(atRule);
