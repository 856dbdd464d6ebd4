/** Mistakes in the prefixed words of a value, which no property's grammar has. */
import { isForeignPunctuation, isKnownFunction } from '../match/foreign.js';
import { matchWhole } from '../match/matcher.js';
import { Run } from '../match/run.js';
import { holdsSubstitution } from '../match/substitution.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { walkComponents } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { matcherOf } from './forms.js';
import type { Text } from './forms.js';
import { prefixOf, withPrefixMended } from './prefixes.js';

const side = '[ left | right ] || [ top | bottom ]';
const angle = '[ <angle> | <zero> ]';
const extent = '[ <radial-extent> | contain | cover ]';
const radial = `[ [ <radial-shape> || ${extent} ] | <length-percentage>{2} ]? , <color-stop-list>`;
const point = '[ left | center | right | <number> | <percentage> ] [ top | center | bottom | <number> | <percentage> ]';
const stops = '[ from( <color> ) | to( <color> ) | color-stop( [ <number> | <percentage> ] , <color> ) ]#?';

/**
 * The arguments of the gradients that engines still read. Those of `-moz-` are the widest that Firefox has had.
 * https://compat.spec.whatwg.org/#css-gradient-functions
 */
const gradients = new Map([
  ['-webkit-gradient', `[ linear , [ ${point} ]#{2} | radial , [ ${point} , <number> ]#{2} ] , ${stops}`],
  ['-webkit-linear-gradient', `[ ${angle} | ${side} ]? , <color-stop-list>`],
  ['-webkit-radial-gradient', `<position>? , ${radial}`],
  ['-moz-linear-gradient', `[ [ <bg-position> || ${angle} ] | to [ ${side} ] ]? , <color-stop-list>`],
  ['-moz-radial-gradient', `[ <bg-position> || ${angle} ]? , ${radial} | <radial-gradient-syntax>`],
]);

/** Another tool, or a later moment, will say what this is. */
const isOpaque = (component: ComponentValue): boolean =>
  isForeignPunctuation(component) ||
  holdsSubstitution(component) ||
  (/^-[a-z]+-/.test(component.name) && component.kind !== 'numeric') ||
  (component.kind === 'function' && !isKnownFunction(component.name) && !/^(from|to|color-stop)$/.test(component.name));

function faultOfGradient(gradient: ComponentValue, { source, units }: Text): Fault | undefined {
  const syntax = gradients.get(gradient.name.replace('repeating-', ''));
  const { children } = gradient;
  if (!syntax || [...walkComponents(children)].some(isOpaque)) return undefined;
  const run = new Run(source, units);
  if (matchWhole(matcherOf(syntax), children, run) !== false) return undefined;
  const culprit = children.find(({ end }) => end > run.furthest);
  if (!culprit) return faultAt(gradient, 'missing-value', 'ends too early');
  const hint = culprit.name === 'to' ? ', which names the side that it starts from' : '';
  return run.fault ?? faultAt(culprit, 'unexpected-value', `has no place in ${gradient.name}()${hint}`);
}

/** A name of the author's may start with a hyphen, so only a function or a slip for `-webkit-` is doubted. */
function faultOfPrefix(component: ComponentValue): Fault | undefined {
  const { kind, name, start } = component;
  const [prefix, rest = ''] = withPrefixMended(name) ?? [];
  if (!prefix || (prefix !== '-webkit-' && !(kind === 'function' && isKnownFunction(rest)))) return undefined;
  const range = { start, end: kind === 'function' ? start + name.length : component.end };
  return faultAt(
    range,
    kind === 'function' ? 'unknown-function' : 'unknown-keyword',
    'has no known prefix',
    prefix + rest,
  );
}

export function findPrefixedFault(components: ComponentValue[], text: Text): Fault | undefined {
  for (const component of walkComponents(components)) {
    const { kind, name } = component;
    if (kind !== 'function' && kind !== 'ident') continue;
    const fault =
      faultOfPrefix(component) ?? (kind === 'function' && prefixOf(name) && faultOfGradient(component, text));
    if (fault) return fault;
  }
  return undefined;
}
