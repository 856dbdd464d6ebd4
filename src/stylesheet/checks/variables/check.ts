/** The mistakes behind `var()` in one stylesheet. */
import { describe } from '../../../engine/diagnose/words/describe.js';
import type { Grammar } from '../../../engine/match/grammar.js';
import { groupByEach } from '../../../engine/model/groups.js';
import type { Problem } from '../../../engine/model/problem.js';
import type { Finding, Subjects } from '../../finding.js';
import { writtenValue } from '../../nodes/written-text.js';
import { cyclesAmong } from './cycles.js';
import type { FileVariables, Use } from './file-variables.js';
import { Mistakes } from './mistakes.js';
import type { Mistake } from './mistakes.js';
import { functionAround } from './references.js';
import type { Variables } from './variables.js';
import { Wording } from './wording.js';

/** What the check needs to know of the files around a stylesheet. */
export interface OtherFiles {
  /** What the stylesheet says about variables, and what all files do together. */
  variablesFor(subjects: Subjects): { own: FileVariables; all: Variables };
  /** The same as `all`, with the files of the project that the run leaves out. Nothing if there are none to look at. */
  variablesOfWholeProject(own: FileVariables, subjects: Subjects): Variables | undefined;
  /** What their `@property` rules register. */
  registrations(): FileVariables['registrations'];
  /** Whether a name that none of those files defines is defined nowhere else either. */
  isUndefined(name: string, subjects: Subjects): Certainty | undefined;
}

/** It is `sure` where the user has named every file that defines variables. */
export type Certainty = 'sure' | 'likely';

const mistakesByVariables = new WeakMap<Variables, Mistakes>();

export function* checkVariables(subjects: Subjects, otherFiles: OtherFiles): Generator<Finding> {
  const { stylesheet } = subjects;
  const { variables, settings } = stylesheet.configuration;
  if (!variables) return;
  const { own, all } = otherFiles.variablesFor(subjects);
  const mistakes = mistakesByVariables.get(all) ?? new Mistakes(all, settings);
  mistakesByVariables.set(all, mistakes);
  const wording = new Wording(mistakes.values, settings);

  function isUndefined(name: string): Certainty | undefined {
    const { definitions, registration, isSetElsewhere } = all.get(name);
    if (definitions.length > 0 || registration || isSetElsewhere) return undefined;
    return otherFiles.isUndefined(name, subjects);
  }

  // A file that the run leaves out may set the variable, or use it otherwise. It is read only if there is a mistake to clear.
  let holdsInProject: ((use: Use) => boolean) | undefined;
  function testInProject(): (use: Use) => boolean {
    const whole = otherFiles.variablesOfWholeProject(own, subjects);
    if (!whole) return () => true;
    const nodes = new Set(Array.from(mistakesIn(own, new Mistakes(whole, settings)), ({ use }) => use.node));
    return ({ node }) => nodes.has(node);
  }

  for (const mistake of mistakesIn(own, mistakes, isUndefined)) {
    const restsOnValues = mistake.kind === 'held' || mistake.kind === 'unsuited' || mistake.kind === 'fallback';
    if (restsOnValues && !(holdsInProject ??= testInProject())(mistake.use)) continue;
    const { node } = mistake.use;
    const value = writtenValue(node);
    let problem: Problem | undefined;
    yield {
      node,
      value,
      status: 'unknown',
      isGuess: mistake.kind === 'undefined' && isUndefined(mistake.reference.name) === 'likely',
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
  isUndefined?: (name: string) => Certainty | undefined,
): Generator<Mistake> {
  for (const [use, reference] of cyclesAmong(own.definitions)) yield { kind: 'cycle', use, reference };
  for (const use of own.uses) {
    for (const reference of use.value.all)
      if (!reference.fallback && isUndefined?.(reference.name)) yield { kind: 'undefined', use, reference };
    const mistake = mistakes.ofUse(use);
    if (mistake) yield mistake;
  }
  let usesByRule: Map<unknown, Use[]> | undefined;
  for (const definition of own.definitions) {
    const mistake = mistakes.ofDefinition(definition, () =>
      (usesByRule ??= groupByEach(own.uses, ({ node, entry }) => (entry ? [node.parent] : [])))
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
