/** The conditions that a rule is under, as a set of tests that must all hold. */
import { amountOf, comparisonsOf } from '../../engine/at-rules/bounds.js';
import { outcomeOfPrelude } from '../../engine/at-rules/prelude.js';
import type { Condition, Feature, Query } from '../../engine/at-rules/reader.js';
import { defaultSettings } from '../../engine/canonical/settings.js';
import { meaningOf } from '../../engine/meaning.js';
import { printName, printTokens } from '../../engine/print/tokens.js';
import { rangeOf, splitAtCommas } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';

export interface Test {
  /** Equal for two tests that mean the same. */
  key: string;
  /** What it demands of the device, where that can rule another test out. */
  limit?: Limit | undefined;
}

/** A feature of the device has this word, or an amount in this range. */
type Limit = { of: string } & ({ word: string } | { low: number; high: number });

/** A device has only one value of each of these. */
const oneValued = new Set(['orientation', 'prefers-color-scheme', 'prefers-reduced-motion', 'forced-colors', 'hover']);

const EPSILON = 1e-6;

function testsOfFeature(feature: Feature): Test[] {
  const { name, entry } = feature;
  const comparisons = comparisonsOf(feature);
  if (comparisons.length === 0) return [{ key: `(${name})` }];
  return comparisons.map(({ sign, bound }): Test => {
    const { amount, unit = '' } = amountOf(bound) ?? {};
    if (amount === undefined || !entry.definition.isRange) {
      const word = meaningOf(bound.verdict, bound.text);
      return { key: `(${name}${sign}${word})`, limit: oneValued.has(name) ? { of: name, word } : undefined };
    }
    const margin = sign.endsWith('=') ? 0 : EPSILON;
    const [low, high] = [
      sign.startsWith('<') ? -Infinity : amount + margin,
      sign.startsWith('>') ? Infinity : amount - margin,
    ];
    return {
      key: `(${name}${sign}${String(amount)}${amount === 0 ? '' : unit})`,
      limit: { of: name + unit, low, high },
    };
  });
}

const joined = (tests: Test[], operator: string): string =>
  `(${[...new Set(tests.map(({ key }) => key))].sort().join(operator)})`;

const asOne = (tests: Test[]): Test => (tests.length === 1 && tests[0] ? tests[0] : { key: joined(tests, '&') });

function testsOf(condition: Condition): Test[] {
  switch (condition.kind) {
    case 'feature':
      return testsOfFeature(condition);
    case 'and':
      return condition.operands.flatMap(testsOf);
    case 'or':
      return [{ key: joined(condition.operands.map(testsOf).map(asOne), '|') }];
    case 'not':
      return [{ key: `!${asOne(testsOf(condition.operand)).key}` }];
    case 'group':
      return condition.name
        ? [{ key: condition.name + joined(testsOf(condition.inner), '&') }]
        : testsOf(condition.inner);
    case 'verbatim':
      return [{ key: printTokens(condition.text) }];
  }
}

function queriesOf(atRule: string, prelude: string): Query[] | undefined {
  const outcome = outcomeOfPrelude(atRule, prelude, defaultSettings);
  return outcome.status === 'valid' ? outcome.queries : undefined;
}

function testsOfMediaQuery(text: string): Test[] {
  const [query] = queriesOf('media', text) ?? [];
  if (!query) return [{ key: `?${printTokens(text.includes('--') ? text : text.toLowerCase())}` }];
  const type = query.words.at(-1) ?? 'all';
  const tests = [
    ...(type === 'all' ? [] : [{ key: type, limit: { of: 'type', word: type } }]),
    ...(query.condition ? testsOf(query.condition) : []),
  ];
  return query.words[0] === 'not' ? [{ key: `!${asOne(tests).key}` }] : tests;
}

/** A query that a browser cannot read is false by itself, so each is read alone. */
export function testsOfMedia(prelude: string): Test[] {
  const components = componentsOf(prelude);
  if (!components) return [{ key: `?${prelude}` }];
  const queries = (components.length > 0 ? splitAtCommas(components) : []).map((item) =>
    testsOfMediaQuery(prelude.slice(rangeOf(item).start, rangeOf(item).end)),
  );
  return queries.length > 1 ? [{ key: joined(queries.map(asOne), '|') }] : (queries[0] ?? []);
}

/** A query's features together choose its container, so it stays one test. */
function keyOfContainer(prelude: string): string | undefined {
  return queriesOf('container', prelude)
    ?.map(({ words, condition }) => words.map(printName).join() + (condition ? joined(testsOf(condition), '&') : ''))
    .join();
}

/** Nothing for an at-rule that is no condition. */
export function testsOfRule(name: string, prelude: string): Test[] | undefined {
  if (name === 'media') return testsOfMedia(prelude);
  if (!['supports', 'container', 'starting-style', 'document', '-moz-document'].includes(name)) return undefined;
  return [{ key: `@${name} ${(name === 'container' ? keyOfContainer(prelude) : undefined) ?? printTokens(prelude)}` }];
}

/** Whether no device passes both sets of tests. */
export const exclude = (tests: Test[], others: Test[]): boolean =>
  tests.some(({ limit: a }) =>
    others.some(({ limit: b }) => {
      if (!a || a.of !== b?.of) return false;
      return 'word' in a ? 'word' in b && a.word !== b.word : 'low' in b && (a.low > b.high || b.low > a.high);
    }),
  );
