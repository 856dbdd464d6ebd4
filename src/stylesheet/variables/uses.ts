/** The mistakes that are reported on a use. */
import { only, open } from './filling.js';
import type { Override } from './filling.js';
import type { Fit } from './fit.js';
import type { Mistake } from './mistake.js';
import type { Scope } from './scope.js';
import type { Statement } from './sheet.js';
import { isSwitch } from './template.js';
import type { Reference } from './template.js';
import type { Variables } from './variables.js';

/** Only this many references of one value are looked at one by one. */
const MAX_REFERENCES = 64;

export function mistakeOfUse(statement: Statement, scope: Scope, fit: Fit): Mistake | undefined {
  const { references, all } = statement.template;
  if (all.length > MAX_REFERENCES) return undefined;
  if (fit.passes(statement))
    return mistakeOfFallback(references, statement, scope, fit) ?? mistakeOfPassedFallback(statement, scope, fit);
  if (!fit.passes(statement, () => open)) return { kind: 'written', statement };

  const known = references.filter((reference) => scope.choicesAt(reference, statement) !== open);
  const failsAlone = (suspect: Reference): boolean =>
    !fit.passes(statement, (other) => (other === suspect ? undefined : open));
  const reference = known.find(failsAlone) ?? known.at(-1);
  return reference && { kind: 'held', statement, reference, choices: scope.choicesAt(reference, statement) };
}

/** Fallbacks are tried one at a time, since the other variables may be switched off. */
function mistakeOfFallback(references: Reference[], statement: Statement, scope: Scope, fit: Fit): Mistake | undefined {
  for (const reference of references) {
    const { fallback } = reference;
    if (!fallback || isSwitch(statement.template.text.slice(fallback.start, fallback.end))) continue;
    const override: Override = (other) =>
      other.fallback && other.start <= reference.start && reference.end <= other.end
        ? scope.choicesOfStretch(other.fallback, statement, override)
        : undefined;
    if (!fit.passes(statement, override)) return { kind: 'fallback', statement, reference, override };
    const inner = mistakeOfFallback(fallback.references, statement, scope, fit);
    if (inner) return inner;
  }
  return undefined;
}

/** A variable that is open only because it passes on another, whose written fallback does not suit. */
function mistakeOfPassedFallback(statement: Statement, scope: Scope, fit: Fit): Mistake | undefined {
  for (const reference of statement.template.references) {
    const choices =
      scope.choicesAt(reference, statement) === open ? scope.withFallbacks.choicesAt(reference, statement) : open;
    if (choices !== open && !fit.passes(statement, only(reference, choices)))
      return { kind: 'held', statement, reference, choices };
  }
  return undefined;
}

export function* undefinedNames(statement: Statement, variables: Variables): Generator<Mistake> {
  for (const reference of statement.template.all) {
    const { definitions, syntax, isSetElsewhere } = variables.get(reference.name);
    const isDefined = definitions.length > 0 || syntax !== undefined || isSetElsewhere;
    if (!reference.fallback && !isDefined) yield { kind: 'undefined', statement, reference };
  }
}
