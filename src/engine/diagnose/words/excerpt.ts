import type { Range } from '../../syntax/component-values.js';
import { isWhiteSpace } from '../../syntax/escapes.js';

const ELLIPSIS = '...';

const oneLine = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ');

/** One short line, even for a data URL. */
export function excerpt(text: string, length = 60): string {
  const line = oneLine(text.slice(0, 2 * length).trim());
  return line.length > length || text.length > 2 * length ? line.slice(0, length - ELLIPSIS.length) + ELLIPSIS : line;
}

/** The same, but it is shortened around the range, so that the range's start always shows. */
export function excerptAround(text: string, { start, end }: Range, length: number): string {
  const reach = Math.max(0, start - 2 * length);
  const before = oneLine(text.slice(reach, start)).trimStart();
  const rest = text.slice(start, start + 2 * length + 1);
  const restLength = oneLine(rest).trimEnd().length;
  const room = Math.max(
    length - restLength,
    Math.min(length / 2, length - (end - start) - 2 * ELLIPSIS.length),
    length / 5,
  );
  const lead =
    reach > 0 || before.length > room ? ELLIPSIS + before.slice(-Math.floor(room) + ELLIPSIS.length) : before;
  return lead + (isWhiteSpace(rest[0]) && !lead.endsWith(' ') ? ' ' : '') + excerpt(rest, length - lead.length);
}

/** A declaration, an at-rule with its prelude, or, where there is no name, the selector of a keyframe. */
export const withName = (name: string, value: string): string =>
  name === '' || (value === '' && name.startsWith('@'))
    ? name + value
    : `${name}${name.startsWith('@') ? '' : ':'} ${value}`;

/** In quotes that are not its own. */
export const quoted = (text: string): string => (text.includes('"') ? `\`${text}\`` : `"${text}"`);
