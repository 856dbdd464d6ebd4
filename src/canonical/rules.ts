/** Every rule, by production. A production with none is written as it matched, in grammar order. */

import { descriptorRules } from '../properties/descriptors.js';
import { displayRules } from '../properties/display.js';
import { longhandRules } from '../properties/longhands.js';
import { shorthandRule } from '../properties/shorthands.js';
import { colorRules } from '../values/color/rules.js';
import { counterRules } from '../values/counter.js';
import { easingRules } from '../values/easing.js';
import { fontRules } from '../values/font.js';
import { gradientRules } from '../values/gradient.js';
import { gridRules } from '../values/grid.js';
import { imageRules } from '../values/image.js';
import { positionRules } from '../values/position.js';
import { shapeRules } from '../values/shape.js';
import { timelineRules } from '../values/timeline.js';
import { transformRules } from '../values/transform.js';
import type { Rule } from './rule.js';

/** Gathered on first use, because some rules read values in turn, and so import this module back. */
let ownRules: Map<string, Rule> | undefined;

const gatherRules = (): Map<string, Rule> =>
  new Map(
    [
      colorRules,
      counterRules,
      descriptorRules,
      displayRules,
      easingRules,
      fontRules,
      gradientRules,
      gridRules,
      imageRules,
      longhandRules,
      positionRules,
      shapeRules,
      timelineRules,
      transformRules,
    ].flatMap((rules) => Object.entries(rules)),
  );

/** What was found for each production so far. `null` stands for no rule. */
const found = new Map<string, Rule | null>();

export function ruleFor(name: string): Rule | null {
  let rule = found.get(name);
  if (rule !== undefined) return rule;
  rule = (ownRules ??= gatherRules()).get(name) ?? shorthandRule(name) ?? null;
  found.set(name, rule);
  return rule;
}
