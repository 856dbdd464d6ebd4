/** Turns faults into the problems that users read. */
import type { Fault, Problem } from '../model/problem.js';
import { excerpt, excerptAround, quoted, withName } from './words/excerpt.js';

/** The most characters of a message, besides a declaration that it shows in full. */
const MAX_LENGTH = 200;

const VALUE_LENGTH = 70;
const PART_LENGTH = 32;

function hintOf({ suggestion, code }: Fault): string[] {
  if (suggestion === undefined || code === 'invisible-character') return [];
  if (suggestion === '') return ['Remove it.'];
  return [
    `Did you mean ${quoted(suggestion.length > 50 ? excerpt(suggestion, 50) : suggestion.replace(/\s+/g, ' '))}?`,
  ];
}

/** What is wrong and, if it is known, what was meant. */
export function sentencesOf(fault: Fault, value: string): string[] {
  const { code, complaint, subject = fault } = fault;
  const part = value.slice(subject.start, subject.end);
  const isWhole = part.trim() === value.trim() && (part.length > PART_LENGTH || part.trim() === '');
  const blamed = code === 'invisible-character' ? 'This' : isWhole ? 'The value' : quoted(excerpt(part, PART_LENGTH));
  return [`${fault.blamed ?? blamed} ${complaint}.`, ...hintOf(fault)];
}

export function wordProblem(
  fault: Fault,
  property: string,
  value: string,
  link: string | undefined,
  status: 'invalid' | 'unknown',
): Problem {
  const { code, suggestion, start, end, subject = fault, advice = [] } = fault;
  const shown = excerptAround(value, subject, VALUE_LENGTH);
  const lead = status === 'unknown' ? 'Doubtful' : 'Invalid';
  const declaration = withName(excerpt(property), shown);
  let message = [`${lead} "${declaration}".`, ...sentencesOf(fault, value)].join(' ');
  const room = MAX_LENGTH + (shown === value || fault.blamed ? declaration.length : 0);
  for (const sentence of advice) if (message.length + sentence.length < room) message += ` ${sentence}`;
  return { code, message, start, end, ...(suggestion !== undefined && { suggestion }), ...(link && { link }) };
}
