/** Every rule, by production. A production with none is written as it matched, in grammar order. */
import { isProperty } from '../../grammar/terms.js';
import type { Grammar } from '../match/grammar.js';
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

/** A rule knows the standard grammar, so it does not apply where a user changed that. */
export function ruleFor(name: string, grammar: Grammar): Rule | undefined {
  if (grammar.addedKeys.size > 0 && grammar.addedKeys.has(name)) return undefined;
  return (
    (ownRules ??= gatherRules()).get(name) ??
    (isProperty(name) && grammar.find(name)?.definition.longhands ? shorthandRule : undefined)
  );
}
