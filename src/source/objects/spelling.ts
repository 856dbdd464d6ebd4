/** Between the author's spelling and CSS's: `backgroundColor: 100` is `background-color: 100px`. */
import { applied } from '../../engine/diagnose/repairs/trials.js';
import { excerpt, withName } from '../../engine/diagnose/words/excerpt.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import { isInProperty } from '../../engine/model/problem.js';
import type { Range } from '../../engine/syntax/component-values.js';
import type { Diagnostic } from '../../stylesheet/nodes/diagnostic.js';
import type { Finding as WholeFinding } from '../../stylesheet/finding.js';
import { nameOf } from '../../stylesheet/nodes/written-text.js';
import { spellIn } from '../../stylesheet/surroundings/host.js';
import type { Habits } from './habits.js';

type Finding = Pick<WholeFinding, 'node' | 'value' | 'problem'>;

export function propertyOf(key: string, { takesSmallPrefix }: Habits): string {
  if (key.includes('-')) return key.startsWith('--') ? key : key.toLowerCase();
  if (key === 'cssFloat' || key === 'styleFloat') return 'float';
  const hyphenated = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return (takesSmallPrefix ? /^(?:ms|webkit|moz|o)-/ : /^ms-/).test(hyphenated) ? `-${hyphenated}` : hyphenated;
}

const camelCaseOf = (property: string): string =>
  property.replace(/^-(?=ms-)/, '').replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** A piece of a script from which a piece of CSS was made. */
export interface Literal extends Range {
  /** The offset in the file of the CSS text, where that stands there letter for letter. */
  textStart: number | undefined;
  /** The quote around it. A number and a bare key have none. */
  quote: string | undefined;
}

/** Where a node's name and value stand in the script. */
export interface Origin {
  key: Literal;
  /** The name as the author wrote it. */
  writtenName: string;
  /** Whether the author must write names with hyphens here, or has. */
  isHyphenated: boolean;
  value: Literal;
  /** The unit that the library adds to a number. */
  addedUnit?: string | undefined;
  /** The quote of the attribute that the script stands in. */
  outerQuote?: string | undefined;
}

/** The diagnostic of a node that was made from a script, at the script's own text and in its own words. */
export function inAuthorsSpelling(diagnostic: Diagnostic, finding: Finding, origin: Origin, text: string): Diagnostic {
  const { node, value, problem } = finding;
  const { writtenName, isHyphenated, addedUnit } = origin;
  const name = nameOf(node);
  const isName = isInProperty(problem);
  const literal = isName ? origin.key : origin.value;
  const written = text.slice(origin.value.start, origin.value.end);
  const spellName = (property: string): string =>
    isHyphenated || property.startsWith('@') ? property : camelCaseOf(property);

  const { textStart } = literal;
  const isExact = textStart !== undefined && (isName || problem.start < problem.end);
  const [from, to] = isName && node.type === 'decl' ? [0, writtenName.length] : [problem.start, problem.end];
  const range = isExact ? { start: textStart + from, end: textStart + to } : { start: literal.start, end: literal.end };
  const wanted = problem.suggestion !== undefined && isName ? spellName(problem.suggestion) : problem.suggestion;
  const suggestion = wanted === undefined ? undefined : repairOf(wanted, finding, literal, origin);

  let message = diagnostic.message;
  if (node.type === 'decl') {
    message = message.replace(`"${withName(name, excerpt(value))}"`, () => `"${writtenName}: ${excerpt(written)}"`);
    message = message.replace(/"(-?[a-z]+(?:-[a-z]+)+)(?=[":])/g, (quoted, word: string) => {
      const isProperty = word === problem.suggestion ? isName : standardGrammar.find(word) && !value.includes(word);
      return word === name ? `"${writtenName}` : isProperty ? `"${spellName(word)}` : quoted;
    });
    const mended =
      suggestion && !isName && text.slice(literal.start, range.start) + suggestion + text.slice(range.end, literal.end);
    if (mended && mended.length <= 50) message = message.replace(`mean "${wanted ?? ''}"?`, () => `mean ${mended}?`);
    if (addedUnit && !isName) message += ` A bare number gets "${addedUnit}" here.`;
  }
  const edits = suggestion === undefined ? [] : [{ ...range, text: suggestion }];
  const property = node.type === 'decl' ? writtenName : name;
  return { ...diagnostic, ...range, message, edits, suggestion, property, value: isName ? written : diagnostic.value };
}

/** The script's text in place of the reported range. Nothing if there is no safe spelling. */
function repairOf(
  wanted: string,
  { value, problem }: Finding,
  literal: Literal,
  { outerQuote = '' }: Origin,
): string | undefined {
  const { quote, textStart } = literal;
  if (isInProperty(problem))
    return textStart !== undefined && (quote || /^\w+$/.test(wanted) || literal.start === textStart)
      ? wanted
      : undefined;
  const own = quote ?? (outerQuote === "'" ? '"' : "'");
  const host = { isRuleLike: true, reserved: `\\\n$${own}${outerQuote}`, quote: own };
  if (textStart !== undefined)
    return problem.start < problem.end ? spellIn(host, value.slice(problem.start, problem.end), wanted) : undefined;
  // A number becomes a string, since only a string keeps its unit, or its lack of one.
  const whole = quote === undefined ? spellIn(host, '', applied(value, problem, wanted)) : undefined;
  return whole && own + whole + own;
}
