/**
 * The conditions of `@media` and `@container`.
 * https://drafts.csswg.org/mediaqueries-5/#mq-syntax, https://drafts.csswg.org/css-conditional-5/#container-rule
 */
import { closestWords } from '../diagnose/words/nearest-word.js';
import { faultAt } from '../model/problem.js';
import { isReservedWord } from '../model/reserved-words.js';
import { isDelimiter, rangeOf, splitAtCommas, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { findImpossibleBounds } from './bounds.js';
import { findFeature, readFeature } from './features.js';
import type { FeatureScope } from './features.js';
import {
  GiveUp,
  holdsLogic,
  isParenthesized,
  isWord,
  readLogic,
  refuse,
  refuseAsJoiner,
  refuseGluedOperator,
  textOf,
} from './reader.js';
import type { Condition, Query, Reader } from './reader.js';

function readList(parts: ComponentValue[], readQuery: (item: ComponentValue[]) => Query): Query[] {
  const commas = parts.filter((part) => isDelimiter(part, ','));
  const queries = splitAtCommas(parts).map((item, index) => {
    const comma = commas[index] ?? commas[index - 1];
    return item.length === 0 && comma ? refuse(comma, 'separates nothing', '') : readQuery(item);
  });
  const fault = queries
    .map(({ words, condition }) => words[0] !== 'not' && findImpossibleBounds(condition))
    .find(Boolean);
  if (fault) throw new GiveUp(fault);
  return queries;
}

/** What stands in parentheses or in a function: more logic, or one feature. */
function readContent(
  holder: ComponentValue,
  scope: FeatureScope,
  reader: Reader,
  readOperand: (part: ComponentValue) => Condition,
): Condition {
  const name = holder.kind === 'function' ? holder.name : '';
  if (holdsLogic(holder.children))
    return { kind: 'group', name, inner: readLogic(holder.children, holder, reader, readOperand) };
  const feature = readFeature(holder, scope, reader);
  return name ? { kind: 'group', name, inner: feature } : feature;
}

const mediaTypes = ['all', 'screen', 'print'];

/** Those that match nothing on purpose: the old types, the Kindle's, and the `none` that puts a stylesheet off. */
const quietTypes = /^(?:tty|tv|projection|handheld|braille|embossed|aural|speech|none|amzn-.*)$/;

/** After `@import`, other tools have words of their own, so there only a slip for a type is reported. */
export function readMediaQueries(parts: ComponentValue[], reader: Reader, toleratesWords = false): Query[] {
  const scope: FeatureScope = { atRule: 'media', queriedIn: '' };
  // Beside an `or`, a function that browsers do not know yet does no harm.
  const hasAlternatives = [...walkComponents(parts)].some((part) => isWord(part, 'or'));

  function readOperand(part: ComponentValue): Condition {
    const [name, extra] = part.children;
    if (part.kind === 'function' && !hasAlternatives && findFeature(name?.name ?? '', scope, reader))
      refuse(part, 'is a function, and a test needs plain parentheses');
    // Any other function here is another tool's, as Tailwind's `screen()` is.
    if (part.kind === 'function') throw new GiveUp();
    if (name?.kind === 'ident' && name.name.startsWith('--') && !extra)
      return { kind: 'verbatim', text: textOf(reader, part) };
    if (holdsLogic(part.children)) reader.needs.push({ word: '<logic>', start: part.start, end: part.end });
    return readContent(part, scope, reader, readOperand);
  }

  function readCondition(item: ComponentValue[], before: ComponentValue | undefined): Condition {
    const condition = readLogic(item, before ?? rangeOf(item), reader, readOperand);
    const word = item.find((part) => isWord(part, 'or') || isWord(part, 'not'));
    if (word) reader.needs.push({ word: '<logic>', start: word.start, end: word.end });
    if (before && condition.kind === 'or')
      refuse(word ?? before, 'cannot follow a media type, unless parentheses group it');
    return condition;
  }

  function readQuery(item: ComponentValue[]): Query {
    item.forEach(refuseGluedOperator);
    const [first, second] = item;
    const hasModifier = isWord(first, 'only') || (isWord(first, 'not') && second?.kind === 'ident');
    const [type, joiner, ...rest] = hasModifier ? item.slice(1) : item;
    if (first && hasModifier && type?.kind !== 'ident') refuse(first, 'needs a media type after it, such as "screen"');
    if (type?.kind !== 'ident' || (isWord(type, 'not') && !hasModifier) || joiner?.kind === 'delimiter')
      return { words: [], condition: readCondition(hasModifier ? item.slice(1) : item, undefined) };
    checkType(type);
    const words = [...(first && hasModifier ? [first.name] : []), type.name];
    if (!joiner) return { words, condition: undefined };
    if (joiner.kind === 'function') throw new GiveUp();
    if (isParenthesized(joiner)) refuse(joiner, 'needs "and" before it', `and ${textOf(reader, joiner)}`);
    if (isWord(joiner, 'or')) refuse(joiner, 'cannot follow a media type. A comma separates queries');
    if (!isWord(joiner, 'and')) refuseAsJoiner(joiner, reader);
    if (rest.length === 0) refuse(joiner, 'has nothing after it');
    return { words, condition: readCondition(rest, joiner) };
  }

  function checkType(type: ComponentValue): void {
    if (mediaTypes.includes(type.name) || quietTypes.test(type.name)) return;
    if (['and', 'or', 'not', 'only', 'layer'].includes(type.name)) refuse(type, 'is not allowed here');
    const [meant] = closestWords(type.name, mediaTypes, type.name.length > 4 ? 2 : 1);
    if (toleratesWords && !meant) throw new GiveUp();
    const fault = faultAt(type, 'unknown-media-type', 'is no media type, and so never matches', meant);
    throw new GiveUp({ ...fault, advice: meant ? [] : ['The types are "all", "screen" and "print".'] });
  }

  return parts.length === 0 ? [] : readList(parts, readQuery);
}

export function readContainerQueries(parts: ComponentValue[], reader: Reader): Query[] {
  const operandIn =
    (queriedIn: string) =>
    (part: ComponentValue): Condition => {
      const isFunction = part.kind === 'function';
      const word = (['style()', 'scroll-state()', 'anchored()'] as const).find((each) => each === `${part.name}()`);
      if (isFunction && (!word || queriedIn)) refuse(part, 'is no query that a container answers here');
      if (word) reader.needs.push({ word, start: part.start, end: part.end });
      // A style query compares the very text of a custom property.
      if (word === 'style()') return { kind: 'verbatim', text: textOf(reader, part) };
      const inner = isFunction ? part.name : queriedIn;
      return readContent(part, { atRule: 'container', queriedIn: inner }, reader, operandIn(inner));
    };

  return readList(parts, (item) => {
    const [first, second] = item;
    const name = first?.kind === 'ident' && first.name !== 'not' && second?.kind !== 'delimiter' ? first : undefined;
    if (name && (isReservedWord(name.name) || ['none', 'and', 'or'].includes(name.name)))
      throw new GiveUp(faultAt(name, 'bad-rule-name', 'cannot be the name of a container'));
    const rest = name ? item.slice(1) : item;
    // Chromium takes a named query that ends in an operator, and applies it wherever the name is.
    const isCutShort = name && rest.length > 1 && (isWord(rest.at(-1), 'and') || isWord(rest.at(-1), 'or'));
    const logic = isCutShort ? rest.slice(0, -1) : rest;
    const condition = name && rest.length === 0 ? undefined : readLogic(logic, rangeOf(parts), reader, operandIn(''));
    if (isCutShort) throw new GiveUp();
    return { words: name ? [textOf(reader, name)] : [], condition };
  });
}
