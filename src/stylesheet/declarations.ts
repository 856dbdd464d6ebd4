/** What PostCSS's nodes say about a declaration, beyond its property and value. */
import type { AtRule, Declaration, Node, Position } from 'postcss';
import { isGroupRule } from '../engine/model/at-rules.js';
import type { Problem } from '../engine/model/problem.js';

/** Visitors get a proxy, through which every change has the whole tree walked again. */
export const unwrap = <Wrapped extends Node>(node: Wrapped): Wrapped =>
  (node as Wrapped & { proxyOf?: Wrapped }).proxyOf ?? node;

/** PostCSS moves the comments in a value to `raws`. */
export function writtenValue({ value, raws }: Declaration): string {
  return raws.value?.value === value && raws.value.raw.includes('/*') ? raws.value.raw : value;
}

/** PostCSS drops the space that ends an escape from the end of a value, so that space does not count. */
export const isSpelled = (written: string, wanted: string): boolean =>
  written === wanted || (wanted.length === written.length + 1 && wanted === `${written} `);

/** PostCSS moves the first character of `*zoom` and `_height` to the white space before it. */
export function hasHackPrefix({ raws: { before = '' } }: Declaration): boolean {
  return before !== '' && before.charCodeAt(before.length - 1) > 32 && !before.endsWith(';');
}

/** The nearest container that is no `@media` or the like. */
export function ownerOf({ parent }: Node): Node | undefined {
  let owner = parent as Node | undefined;
  while (owner?.type === 'atrule' && isGroupRule((owner as AtRule).name.toLowerCase())) owner = owner.parent;
  return owner;
}

/** Outside any rule, browsers read a declaration as the start of the next rule, and drop both. Removing it would revive that rule. */
export function isStray(declaration: Declaration): boolean {
  return (
    ownerOf(declaration)?.type === 'root' &&
    declaration.parent?.nodes.some(({ type }) => type === 'rule' || type === 'atrule') === true
  );
}

/** Where the problem is in the file. Once another plugin has changed the text, that is the whole declaration. */
export function rangeOf(declaration: Declaration, problem: Problem): { start?: Position; end?: Position } {
  const { prop, raws, source } = declaration;
  if (!source?.start) return {};
  const isInProperty = problem.code === 'unknown-property';
  const head = isInProperty ? '' : prop + (raws.between ?? '');
  const text = head + (isInProperty ? prop : writtenValue(declaration));
  const { start } = source;
  if (!source.input.css.startsWith(text, start.offset) || problem.start === problem.end) return {};

  const positionAt = (index: number): Position => {
    const lines = text.slice(0, head.length + index).split('\n');
    const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0);
    return { line: start.line + lines.length - 1, column, offset: start.offset + head.length + index };
  };
  return { start: positionAt(problem.start), end: positionAt(problem.end) };
}
