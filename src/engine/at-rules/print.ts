/** Conditions and keyframe selectors as a browser writes them, or at their shortest. */
import { KEYFRAME_SELECTOR } from '../../../grammar/terms/terms.js';
import { split } from '../canonical/lists.js';
import type { Settings } from '../canonical/settings.js';
import type { Valid } from '../judge.js';
import { isQuantity, wordOf } from '../model/value.js';
import { printOutput } from '../output.js';
import { ShortestPrinter } from '../print/shortest.js';
import type { Bound, Condition, Feature, Query } from './reader.js';

/** The syntax stays as old as it was: `min-width` is not turned into a range, which needs a newer browser. */
export function printQueries(atRule: string, queries: Query[], settings: Settings): string {
  const gap = settings.output === 'shortest' ? '' : ' ';

  function printTest({ entry, prefix, name, left, right }: Feature): string {
    function valueOf({ text, verdict }: Bound): string {
      // A ratio keeps its `/ 1`, without which older browsers do not take it.
      if (settings.output === 'shortest' && text.includes('/') && verdict.values.length > 1)
        return new ShortestPrinter({ source: text, bareZeros: true, dropsImplied: false }).list(verdict.values);
      return printOutput(entry, text, verdict, settings);
    }
    const before = left ? valueOf(left) + gap + left.sign + gap : '';
    const after = right ? (right.sign === ':' ? '' : gap) + right.sign + gap + valueOf(right) : '';
    return before + prefix + name + after;
  }

  function print(condition: Condition): string {
    switch (condition.kind) {
      case 'feature':
        return `(${printTest(condition)})`;
      case 'verbatim':
        return condition.text;
      case 'not':
        return `not ${print(condition.operand)}`;
      case 'group': {
        const { name, inner } = condition;
        return `${name}(${name && inner.kind === 'feature' ? printTest(inner) : print(inner)})`;
      }
      default:
        return condition.operands.map(print).join(` ${condition.kind} `);
    }
  }

  const printQuery = ({ words, condition }: Query): string => {
    if (!condition) return words.join(' ');
    if (words.length === 0 || (atRule === 'media' && words.join() === 'all')) return print(condition);
    return `${words.join(' ')}${atRule === 'media' ? ' and ' : ' '}${print(condition)}`;
  };
  return queries.map(printQuery).join(`,${gap}`);
}

export function printKeyframeSelector(source: string, verdict: Valid, settings: Settings): string {
  const entry = settings.grammar.get(KEYFRAME_SELECTOR);
  const isShortest = settings.output === 'shortest';
  const offsets = split(verdict.values).map((values) => {
    const [first] = values;
    if (wordOf(first) === 'from') return '0%';
    if (wordOf(first) === 'to' || isQuantity(first, 100, '%')) return isShortest ? 'to' : '100%';
    return printOutput(entry, source, { ...verdict, values }, settings);
  });
  return offsets.join(isShortest ? ',' : ', ');
}
