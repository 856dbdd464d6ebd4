/** Turns faults into the problems that users read. */
import { isProperty } from '../../../grammar/terms/terms.js';
import type { Grammar } from '../match/grammar.js';
import type { Fault, Problem } from '../model/problem.js';
import { nearestWord } from './nearest-word.js';

const QUOTE_LENGTH = 60;

/** One short line, even for a data URL. */
export function excerpt(text: string): string {
  const line = text
    .slice(0, 2 * QUOTE_LENGTH)
    .trim()
    .replace(/[ \t\n\r\f]+/g, ' ');
  return line.length > QUOTE_LENGTH || text.length > 2 * QUOTE_LENGTH ? `${line.slice(0, QUOTE_LENGTH - 3)}...` : line;
}

const hint = (suggestion: string | undefined): string =>
  suggestion?.trim() ? ` Did you mean "${suggestion.length > QUOTE_LENGTH ? excerpt(suggestion) : suggestion}"?` : '';

export function wordProblem(
  fault: Fault,
  property: string,
  value: string,
  link: string | undefined,
  status: 'invalid' | 'unknown',
): Problem {
  const { code, complaint, suggestion, start, end } = fault;
  const part = value.slice(start, end);
  const subject =
    code === 'invisible-character' ? 'This' : part.trim() === value.trim() ? 'The value' : `"${excerpt(part)}"`;
  const lead = status === 'unknown' ? 'Doubtful' : 'Invalid';
  const message = `${lead} "${property}: ${excerpt(value)}". ${subject} ${complaint}.${hint(suggestion)}`;
  return { code, message, start, end, ...(suggestion !== undefined && { suggestion }), ...(link && { link }) };
}

export function unknownProperty(property: string, atRule: string | undefined, grammar: Grammar): Problem {
  const prefix = `@${atRule ?? ''} `;
  const keys = grammar.keys();
  const names = atRule
    ? keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))
    : keys.filter(isProperty);
  const suggestion = nearestWord(property.toLowerCase(), names);
  const message = `${atRule ? `Unknown descriptor "${excerpt(property)}" in @${atRule}` : `Unknown property "${excerpt(property)}"`}.${hint(suggestion)}`;
  const link = suggestion && grammar.definitionOf(atRule ? prefix + suggestion : suggestion)?.link;
  return {
    code: 'unknown-property',
    message,
    start: 0,
    end: property.length,
    ...(suggestion && { suggestion }),
    ...(link && { link }),
  };
}
