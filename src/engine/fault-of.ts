/** What is wrong with a value that may have wildcards in it. */
import type { Settings } from './canonical/settings.js';
import { couldBeValid } from './could-be-valid.js';
import { diagnose } from './diagnose/diagnose.js';
import { applied } from './diagnose/repairs/trials.js';
import { judge } from './judge.js';
import type { Entry } from './match/grammar.js';
import { Run } from './match/run.js';
import { holdsSubstitution, isSubstitution } from './match/substitution.js';
import type { Fault } from './model/problem.js';
import type { ComponentValue, Range } from './syntax/component-values.js';
import { parseComponents } from './syntax/parse.js';

/** Only this many parts of a value are suspected. */
const MAX_SUSPECTS = 40;

/** Nothing if no one part can be blamed. The parts in `likely` are suspected first. */
export function faultOf(entry: Entry, source: string, settings: Settings, likely?: Range): Fault | undefined {
  const parsed = parseComponents(source);
  if (!parsed.components.some(holdsSubstitution)) {
    const verdict = judge(entry, source, settings);
    return 'fault' in verdict ? verdict.fault : undefined;
  }
  const suspectsIn = (parts: ComponentValue[]): ComponentValue[] =>
    parts.flatMap((part) => (isSubstitution(part) ? [] : [...suspectsIn(part.children), part]));
  const rankOf = ({ start, end, kind }: ComponentValue): number =>
    (likely && likely.start <= start && end <= likely.end ? 0 : 2) + Number(kind === 'delimiter');
  const culprit = suspectsIn(parsed.components)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MAX_SUSPECTS)
    .find((part) => couldBeValid(entry, applied(source, part, ' var(--any) '), settings));
  if (!culprit) return undefined;
  const run = new Run(source, settings.units);
  run.reach(culprit.start);
  return diagnose({ entry, parsed, run, settings });
}
