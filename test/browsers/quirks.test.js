/** A quirk that has stopped matching our reports shows only on the rare seed that draws it. This needs no browser. */
import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';
import { findingsOf } from './findings.js';
import { findQuirk } from './quirks.js';

/** The excuse that we would have, if the engine accepted a declaration that we call invalid. */
function excuseFor(engine, declaration) {
  const [key, value] = declaration.split(': ');
  const [finding] = findingsOf({ outcome: canonicalize(key, value), spellings: [value] }, [{ engine, readings: [{}] }]);
  return findQuirk({ ...finding, key, value })?.reason ?? 'none';
}

test('a quirk that goes by our problem excuses its own mistake, and none beside it', (t) => {
  for (const [engine, declaration, excuse] of [
    ['Firefox', 'width: round(10px, 0)', /bare 0/],
    ['Firefox', 'width: round(10px, 1)', /^none$/],
    ['Chromium', 'font-stretch: calc(10% / 2px)', /percentage divided/],
    ['Chromium', 'width: calc(10% / 2px + 1s)', /^none$/],
    ['Chromium', 'width: calc-size(auto, size 2px)', /follows the calculation/],
    ['Chromium', 'width: calc-size(auto, size +2px)', /follows the calculation/],
    ['Chromium', 'width: calc-size(auto, size, 2px)', /further arguments/],
    ['Chromium', 'width: calc-size(auto, size,)', /further arguments/],
    ['Chromium', 'width: calc-size(auto, 1s)', /^none$/],
    ['Chromium', 'width: calc-size(auto, size) 2px', /^none$/],
    ['Chromium', 'transition-timing-function: linear(0 0 50%, 1)', /second number/],
    ['Chromium', 'transition: top 1 linear(0, 1)', /^none$/],
  ]) {
    t.regex(excuseFor(engine, declaration), excuse, declaration);
  }
});
