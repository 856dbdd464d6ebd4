/** The math reader is written by hand, so the specifications can be ahead of it. */
import { mathFunctions } from '../model/math-functions.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { walkComponents } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Grammar } from './grammar.js';

/** A function of calculations that has a grammar, and that neither the math reader nor any property knows. */
export function findUnreadMath(components: ComponentValue[], grammar: Grammar): Fault | undefined {
  for (const component of walkComponents(components)) {
    if (component.kind !== 'function' || mathFunctions.has(component.name)) continue;
    const definition = grammar.definitionOf(`<${component.name}()>`);
    if (definition?.syntax?.includes('<calc-sum>') && !definition.term)
      return faultAt(component, 'unknown-function', 'is math from a draft, so it was not checked');
  }
  return undefined;
}
