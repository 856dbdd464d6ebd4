/** Meets the problems of one run in turn. Each of the accepted ones excuses one problem, and no more. */
import { withName } from '../../engine/diagnose/words/excerpt.js';
import type { Identity } from '../../stylesheet/checks/index.js';
import { keyOf } from './tally.js';
import type { Tally } from './tally.js';

export class Acceptance {
  readonly found: Tally = new Map();
  /** How many were excused. */
  count = 0;
  /** By problem and place, since the copies that other plugins make of a declaration are still one problem. */
  readonly #answers = new Map<string, boolean>();

  /** Without `accepted`, every problem is. `nameOf` gives the name that a path is stored under. */
  constructor(
    private readonly accepted: Tally | undefined,
    private readonly nameOf: (path: string) => string,
  ) {}

  accepts({ code, property = '', value = '', start }: Identity, path: string | undefined, isInObject = false): boolean {
    if (path === undefined) return false;
    const text = withName(property, value);
    const key = keyOf(this.nameOf(path), code, isInObject ? `{ ${text} }` : text);
    const place = key + String(start);
    const known = this.#answers.get(place);
    if (known !== undefined) return known;

    const occurrence = (this.found.get(key) ?? 0) + 1;
    this.found.set(key, occurrence);
    const isAccepted = !this.accepted || occurrence <= (this.accepted.get(key) ?? 0);
    this.#answers.set(place, isAccepted);
    if (isAccepted) this.count++;
    return isAccepted;
  }
}
