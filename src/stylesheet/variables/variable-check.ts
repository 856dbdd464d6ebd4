/** The mistakes behind `var()` in one stylesheet. */
import type { Declaration } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import { describe } from '../../engine/diagnose/words/describe.js';
import type { Entry } from '../../engine/match/grammar.js';
import type { Problem } from '../../engine/model/problem.js';
import { cyclesIn } from './cycles.js';
import { unsuitedDefinitions } from './definitions.js';
import { Fit } from './fit.js';
import type { Mistake } from './mistake.js';
import { Scope } from './scope.js';
import { likenessOf } from './sheet.js';
import { mistakeOfUse, undefinedNames } from './uses.js';
import type { Variables } from './variables.js';
import { Wording } from './wording.js';

export interface Suspicion {
  declaration: Declaration;
  /** Equal for the suspicions that one change would clear. */
  cause: string;
  /** Wording is costly, and only the first suspicion of a cause needs it. */
  word: () => Problem;
}

/** With `knowsAll`, the variables have every definition that there is. */
export function* suspicionsIn(variables: Variables, settings: Settings, knowsAll: boolean): Generator<Suspicion> {
  const scope = new Scope(variables);
  const wording = new Wording(scope, settings);
  for (const mistake of mistakesIn(scope, settings, knowsAll)) {
    const { origin } = mistake.statement;
    if ('type' in origin)
      yield { declaration: origin, cause: causeOf(mistake, settings), word: () => wording.problemOf(mistake) };
  }
}

function* mistakesIn(scope: Scope, settings: Settings, knowsAll: boolean): Generator<Mistake> {
  const { variables } = scope;
  yield* cyclesIn(variables.own);
  const fit = new Fit(scope, settings);
  const cleared = new Map<Entry, Set<string>>();
  for (const use of variables.own.uses) {
    const { entry } = use;
    if (knowsAll) yield* undefinedNames(use, variables);
    if (!entry) continue;
    const likeness = likenessOf(use);
    if (cleared.get(entry)?.has(likeness)) continue;
    const mistake = mistakeOfUse(use, scope, fit);
    if (mistake) yield mistake;
    else cleared.set(entry, (cleared.get(entry) ?? new Set<string>()).add(likeness));
  }
  for (const name of variables.own.definitions.keys()) yield* unsuitedDefinitions(name, scope, fit);
}

function causeOf(mistake: Mistake, { grammar }: Settings): string {
  const { property, template, entry } = mistake.statement;
  if (mistake.kind === 'written' || mistake.kind === 'definition' || mistake.kind === 'cycle')
    return `${property}: ${template.text}`;
  const { name, fallback } = mistake.reference;
  if (mistake.kind === 'undefined') return name;
  if (mistake.kind === 'fallback') return `${name}, ${template.text.slice(fallback?.start, fallback?.end)}`;
  // A length that is used as a colour is one mistake, in however many properties.
  return `${name} as ${template.functionAround(mistake.reference) ?? (entry && describe(entry, grammar)) ?? property}`;
}
