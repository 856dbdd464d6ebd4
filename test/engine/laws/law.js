/** Runs a law over seeded random cases. LAW_SEED and LAW_SCALE search beyond the defaults: `LAW_SCALE=50 npx ava test/engine/laws`. */
import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';
import { Random } from '../../random/random.js';

const seed = Number(process.env.LAW_SEED ?? 1);
const scale = Number(process.env.LAW_SCALE ?? 1);

export const outcomeOf = ({ property, atRule }, value, options) =>
  canonicalize(property, value, { ...options, atRule });

/** The text of a valid value, or else `undefined`. */
export const outputOf = (subject, value, options) => outcomeOf(subject, value, options).value;

export const breach = ({ key }, ...texts) => `${key}: ${texts.map((text) => JSON.stringify(text)).join(' -> ')}`;

/**
 * `drawCases(random, count)` gives the cases. For each, `check(item, random)` gives `true` if the law holds, a `breach`
 * if it does not, and `undefined` if it does not apply.
 */
export function law(title, count, drawCases, check) {
  test(title, (t) => {
    const random = new Random(seed);
    const results = drawCases(random, count * scale).map((item) => {
      try {
        return check(item, random);
      } catch (error) {
        return `${JSON.stringify(item)} threw ${error.stack}`;
      }
    });
    const breaches = results.filter((result) => typeof result === 'string').sort((a, b) => a.length - b.length);
    t.is(breaches.length, 0, `With seed ${seed}, the shortest are:\n${[...new Set(breaches)].slice(0, 10).join('\n')}`);
    t.true(results.filter(Boolean).length > results.length / 20, 'The law applied to too few cases to be tested.');
  });
}
