/** Which units never apply, since another wins over them in every release that takes them. */
import { covers, ITSELF, PREVIEW } from '../../../grammar/support/table.js';
import type { Span } from '../../../grammar/support/table.js';
import { defaultSettings } from '../../engine/canonical/settings.js';
import { entryOf } from '../../engine/model/groups.js';
import { featureOf, historyOf, supportTable } from '../../engine/support/features.js';
import { survey } from '../../engine/survey.js';
import type { Effect } from '../reading/effects.js';
import type { Unit } from '../reading/units.js';

/** For each feature that is needed, the releases of each browser that have it. */
type Histories = Span[][][];

/** A unit is held against only so many of those that win over it, which keeps the work linear. */
const MAX_WINNERS = 16;

export class Overrides {
  readonly #needs = new Map<Effect, Histories>();

  /** `units` set one longhand under one selector and context, in order. `unconditional` do so under no condition. */
  mark(units: Unit[], unconditional: Unit[]): void {
    if (units.length + unconditional.length < 2) return;
    const byRank = (a: Unit, b: Unit): number => Number(b.isImportant) - Number(a.isImportant) || b.order - a.order;
    const winners = unconditional.slice(-MAX_WINNERS);
    const seen = new Set<string>();
    for (const unit of units.toReversed().sort(byRank)) {
      const { node, effect, meaning, audience, inner, longhand } = unit;
      // A repeat of the very same declaration overrides it, whoever takes it. Of keyframes, only the last set counts.
      const spelling = inner
        ? longhand.startsWith('@keyframes "') && audience
        : `${effect?.property ?? ''} ${effect?.value ?? ''} ${meaning}${audience}`;
      unit.isOverridden =
        (spelling !== false && seen.has(spelling)) ||
        winners.some((winner) => winner.node !== node && byRank(winner, unit) < 0 && this.#alwaysWins(winner, unit));
      if (spelling !== false) seen.add(spelling);
      if (!unit.isOverridden && winners.length < 2 * MAX_WINNERS) winners.push(unit);
    }
  }

  #alwaysWins({ effect: winner }: Unit, { effect: loser, longhand }: Unit): boolean {
    if (!winner?.isUnderstood || !loser) return false;
    if (longhand.startsWith('--')) return true;
    // The table knows too little of prefixed names to tell that nobody takes only the loser.
    if (winner.property !== loser.property && (winner.property.startsWith('-') || loser.property.startsWith('-')))
      return false;
    // A release that lacks the longhand gets nothing for it from a shorthand either.
    const own = featureOf(longhand, ITSELF);
    const [losing, winning] = [[...this.#needsOf(loser), ...(own ? [historyOf(own)] : [])], this.#needsOf(winner)];
    return supportTable().browsers.every((_, browser) => {
      const takes = (histories: Histories, version: number): boolean =>
        histories.every((history) => covers(history[browser] ?? [], version));
      const edges = [...losing, ...winning].flatMap((history) => history[browser] ?? []).flat();
      return [0, ...edges].every((version) => version >= PREVIEW || !takes(losing, version) || takes(winning, version));
    });
  }

  #needsOf(effect: Effect): Histories {
    return entryOf(this.#needs, effect, () => {
      const found = survey({ ...effect, atRule: undefined }, defaultSettings, () => true);
      const rows = new Map(found.kind === 'uses' ? found.uses.map(({ feature }) => [feature.row, feature]) : []);
      return [...rows.values()].map(historyOf);
    });
  }
}
