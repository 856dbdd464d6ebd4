/** https://drafts.csswg.org/css-images-4/#serialization */
import { has, join, without } from '../../canonical/lists.js';
import type { Production } from '../../canonical/production.js';
import { forEach, rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { inCanonicalUnit } from '../../model/units.js';
import { comma, implied, isOnly, isZero, keyword, wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { isCentered } from './position.js';

const modernFunctions = new Set(['lab', 'lch', 'oklab', 'oklch', 'color']);
const isModern = (color: Value): boolean =>
  color.kind === 'function' && modernFunctions.has(color.name) && wordOf(color.values[0]) !== 'from';

/** sRGB between legacy colours, and Oklab once there is any other. Engines differ on colours that are resolved later. */
function defaultSpace(stops: Value[]): string | undefined {
  if (stops.some(isModern)) return 'oklab';
  return stops.some((stop) => stop.kind === 'function' || stop.kind === 'verbatim' || wordOf(stop) === 'currentcolor')
    ? undefined
    : 'srgb';
}

function gradient(production: Production, geometry: Value[]): Value[] {
  const stops = production.slot('<color-stop-list>') ?? production.slot('<angular-color-stop-list>') ?? [];
  const method = production.slot('<color-interpolation-method>') ?? [];
  const isDefault = method.length === 2 && wordOf(method[1]) === defaultSpace(stops);
  return join([isDefault ? geometry : [...geometry, ...method], stops], comma);
}

function at(production: Production): Value[] {
  const position = production.slot('<position>');
  return position && !isCentered(position) ? [keyword('at'), ...position] : [];
}

function linear(production: Production): Value[] {
  const sides = production.slot('<side-or-corner>');
  if (sides) return gradient(production, isOnly(sides, 'bottom') ? [] : [keyword('to'), ...sides]);
  const [angle] = production.leaves;
  const isDefault =
    !angle || angle.kind === 'separator' || (angle.kind === 'numeric' && inCanonicalUnit(angle) === 180);
  return gradient(production, isDefault ? [] : [angle]);
}

function radial(production: Production): Value[] {
  const shape = production.slot('<radial-shape>') ?? [];
  const size = production.slot('<radial-size>') ?? [];
  const radii = size.filter(({ kind }) => kind !== 'keyword').length;
  if (has(shape, 'circle') && radii === 2)
    throw new BrokenRule('is a second radius, but a circle has only one', size[1]?.from);
  if (has(shape, 'ellipse') && radii === 1)
    throw new BrokenRule('is one radius, but an ellipse needs two', size[0]?.from);
  return gradient(production, [
    ...without([...(radii > 0 ? [] : shape), ...size], 'ellipse', 'farthest-corner'),
    ...at(production),
  ]);
}

function conic(production: Production): Value[] {
  const [from, angle] = production.leaves;
  return gradient(production, [
    ...(from && angle && wordOf(from) === 'from' && !isZero(angle) ? [from, angle] : []),
    ...at(production),
  ]);
}

/** A stop with two positions is two stops. */
function colorStop(values: Value[]): Value[] {
  const [color, start, end] = values;
  return color && start && end ? [color, start, ...implied([comma, color]), end] : values;
}

export const gradientRules: Rules = {
  '<linear-gradient-syntax>': linear,
  '<radial-gradient-syntax>': radial,
  '<conic-gradient-syntax>': conic,
  ...forEach(['<linear-color-stop>', '<angular-color-stop>'], rewriting(colorStop)),
};
