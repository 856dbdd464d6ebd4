/** Between the author's spelling and CSS's: `backgroundColor: 100` is `background-color: 100px`. */
import { applied } from '../../engine/diagnose/repairs/trials.js';
import { excerpt, quoted, withName } from '../../engine/diagnose/words/excerpt.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import { isInProperty } from '../../engine/model/problem.js';
import type { Range } from '../../engine/syntax/component-values.js';
import type { Diagnostic } from '../../stylesheet/nodes/diagnostic.js';
import type { Finding as WholeFinding } from '../../stylesheet/finding.js';
import { nameOf } from '../../stylesheet/nodes/written-text.js';
import { attributeHost, spellIn } from '../../stylesheet/surroundings/host.js';

type Finding = Pick<WholeFinding, 'node' | 'value' | 'problem'>;

const camelCaseOf = (property: string): string =>
  property.replace(/^-(?=ms-)/, '').replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** A piece of a script from which a piece of CSS was made. */
export interface Literal extends Range {
  /** The offset in the file of the CSS text, where that stands there letter for letter. */
  textStart: number | undefined;
  /** The quote around it. A number and a bare key have none. */
  quote: string | undefined;
  /** Whether it is the text of an attribute, and no expression. */
  isMarkup?: boolean;
  /** For the name of a constant, the literal that it stands for. */
  constant?: Range;
}

/** Where a node's name and value stand in the script. */
export interface Origin {
  key: Literal;
  /** The name as the author wrote it. */
  writtenName: string;
  /** Whether a name is taken as CSS spells it, and in no other way. */
  needsHyphens: boolean;
  /** Whether the name is that of a variable too, as in `{ color }`. */
  isShorthand?: boolean;
  /** Whether the same object has a key. */
  hasSibling?: (key: string) => boolean;
  value: Literal;
  /** The unit that the library adds to a number. */
  addedUnit?: string | undefined;
  /** The quote of the attribute that the script stands in. */
  outerQuote?: string | undefined;
}

/** The diagnostic of a node that was made from a script, at the script's own text and in its own words. */
export function inAuthorsSpelling(diagnostic: Diagnostic, finding: Finding, origin: Origin, text: string): Diagnostic {
  const { node, value, problem } = finding;
  const { writtenName, needsHyphens, addedUnit } = origin;
  const name = nameOf(node);
  const isName = isInProperty(problem);
  const literal = isName ? origin.key : origin.value;
  const { start, end } = origin.value.constant ?? origin.value;
  const written = text.slice(start, end);
  const spellName = (property: string): string =>
    needsHyphens || writtenName.includes('-') || property.startsWith('@') ? property : camelCaseOf(property);

  const { textStart } = literal;
  const isExact = textStart !== undefined && (isName || problem.start < problem.end);
  const [from, to] = isName && node.type === 'decl' ? [0, writtenName.length] : [problem.start, problem.end];
  const range = isExact ? { start: textStart + from, end: textStart + to } : { start: literal.start, end: literal.end };
  const wanted = problem.suggestion !== undefined && isName ? spellName(problem.suggestion) : problem.suggestion;
  const isEmptyContent = problem.code === 'empty-value' && name === 'content' && literal.quote !== undefined;
  const emptyContent = isEmptyContent ? (literal.quote === '"' ? `"''"` : `'""'`) : undefined;
  const suggestion =
    wanted === undefined
      ? emptyContent
      : isName
        ? repairOfName(wanted, origin)
        : repairOfValue(wanted, finding, origin);

  let message = diagnostic.message;
  if (node.type === 'decl') {
    message = message.replace(/"(-?[a-z]+(?:-[a-z]+)+)"/g, (same, word: string) => {
      const isProperty = word === problem.suggestion ? isName : standardGrammar.find(word) && !value.includes(word);
      return word === name ? `"${writtenName}"` : isProperty ? `"${spellName(word)}"` : same;
    });
    // A long value is shown in part, around the problem, and then only its name is the author's.
    const whole = `"${withName(name, excerpt(value))}"`;
    message = message.includes(whole)
      ? message.replace(whole, () => quoted(`${writtenName}: ${excerpt(written)}`))
      : message.replace(`"${name}: `, () => `"${writtenName}: `);
    const mended =
      suggestion && !isName && text.slice(literal.start, range.start) + suggestion + text.slice(range.end, literal.end);
    if (mended && mended.length <= 50 && !literal.isMarkup)
      message = message.replace(`mean ${quoted(wanted ?? '')}?`, () => `mean ${mended}?`);
    if (emptyContent) message += ` An empty string of CSS needs quotes of its own. Did you mean ${emptyContent}?`;
    if (addedUnit && !isName) message += ` A bare number gets "${addedUnit}" here.`;
  }
  const edits = suggestion === undefined ? [] : [{ ...range, text: suggestion }];
  const property = node.type === 'decl' ? writtenName : name;
  return { ...diagnostic, ...range, message, edits, suggestion, property, value: isName ? written : diagnostic.value };
}

/** Nothing if the object has that key already, or if the name cannot be told apart from its variable. */
function repairOfName(wanted: string, { key, writtenName, isShorthand, hasSibling }: Origin): string | undefined {
  if (key.textStart === undefined || hasSibling?.(wanted)) return undefined;
  if (key.isMarkup) return isShorthand ? undefined : wanted;
  const name = key.quote || /^\w+$/.test(wanted) ? wanted : `'${wanted}'`;
  return isShorthand ? `${name}: ${writtenName}` : name;
}

/** The script's text in place of the reported range. Nothing if there is no safe spelling. */
function repairOfValue(wanted: string, { value, problem }: Finding, origin: Origin): string | undefined {
  const { quote, textStart, isMarkup, constant } = origin.value;
  const { outerQuote = '' } = origin;
  const own = quote ?? (outerQuote === "'" ? '"' : "'");
  const host = isMarkup ? attributeHost(quote) : { isRuleLike: true, reserved: `\\\n$${own}${outerQuote}`, quote: own };
  if (textStart !== undefined)
    return problem.start < problem.end ? spellIn(host, value.slice(problem.start, problem.end), wanted) : undefined;
  // A number becomes a string, since only a string keeps its unit, or its lack of one.
  const whole = quote === undefined && !constant ? spellIn(host, '', applied(value, problem, wanted)) : undefined;
  return whole && own + whole + own;
}
