/** The mistakes behind `var()` in one stylesheet. */
import { describe } from '../../../engine/diagnose/words/describe.js';
import type { Grammar } from '../../../engine/match/grammar.js';
import type { Problem } from '../../../engine/model/problem.js';
import type { Finding, Subjects } from '../../finding.js';
import { writtenValue } from '../../nodes/written-text.js';
import { cyclesAmong } from './cycles.js';
import type { FileVariables, Use } from './file-variables.js';
import { Mistakes } from './mistakes.js';
import type { Mistake } from './mistakes.js';
import { functionAround } from './references.js';
import { groupBy } from './variables.js';
import type { Variables } from './variables.js';
import { Wording } from './wording.js';

/** What the check needs to know of the files around a stylesheet. */
export interface OtherFiles {
  /** What the stylesheet says about variables, and what all files do together. */
  variablesFor(subjects: Subjects): { own: FileVariables; all: Variables };
  /** What their `@property` rules register. */
  registrations(): FileVariables['registrations'];
  /** Whether a name that none of those files defines is sure to be defined nowhere else. */
  isUndefined(name: string, subjects: Subjects): boolean;
}

const mistakesByVariables = new WeakMap<Variables, Mistakes>();

export function* checkVariables(subjects: Subjects, otherFiles: OtherFiles): Generator<Finding> {
  const { stylesheet } = subjects;
  const { variables, settings } = stylesheet.configuration;
  if (!variables) return;
  const { own, all } = otherFiles.variablesFor(subjects);
  const mistakes = mistakesByVariables.get(all) ?? new Mistakes(all, settings);
  mistakesByVariables.set(all, mistakes);
  const wording = new Wording(mistakes.values, settings);

  function isUndefined(name: string): boolean {
    const { definitions, registration, isSetElsewhere } = all.get(name);
    return definitions.length === 0 && !registration && !isSetElsewhere && otherFiles.isUndefined(name, subjects);
  }

  for (const mistake of mistakesIn(own, mistakes, isUndefined)) {
    const { node } = mistake.use;
    const value = writtenValue(node);
    let problem: Problem | undefined;
    yield {
      node,
      value,
      status: 'unknown',
      cause: causeOf(mistake, settings.grammar),
      // Wording is costly, and only the first finding of a cause needs it.
      get problem() {
        return (problem ??= wording.problemOf(mistake));
      },
    };
  }
}

function* mistakesIn(
  own: FileVariables,
  mistakes: Mistakes,
  isUndefined: (name: string) => boolean,
): Generator<Mistake> {
  for (const [use, reference] of cyclesAmong(own.definitions)) yield { kind: 'cycle', use, reference };
  for (const use of own.uses) {
    for (const reference of use.value.all)
      if (!reference.fallback && isUndefined(reference.name)) yield { kind: 'undefined', use, reference };
    const mistake = mistakes.ofUse(use);
    if (mistake) yield mistake;
  }
  let usesByRule: Map<unknown, Use[]> | undefined;
  for (const definition of own.definitions) {
    const mistake = mistakes.ofDefinition(definition, () =>
      (usesByRule ??= groupBy(own.uses, ({ node, entry }) => (entry ? [node.parent] : [])))
        .get(definition.node.parent)
        ?.find(({ local }) => local.includes(definition.property)),
    );
    if (mistake) yield mistake;
  }
}

function causeOf(mistake: Mistake, grammar: Grammar): string {
  const { property, value, entry } = mistake.use;
  if (!('reference' in mistake) || mistake.kind === 'cycle') return `${property}: ${value.text}`;
  const { name, fallback } = mistake.reference;
  if (mistake.kind === 'undefined') return name;
  if (mistake.kind === 'fallback') return `${name}, ${value.text.slice(fallback?.start, fallback?.end)}`;
  // A length that is used as a colour is one mistake, in however many properties.
  return `${name} as ${functionAround(mistake.reference, value.text) ?? (entry && describe(entry, grammar)) ?? property}`;
}
