/** A stylesheet's tree, and the places where PostCSS reads a text in another way than a browser does. */
import type { AtRule, ChildNode, Declaration, Node, Root } from 'postcss';
import { walkComponents } from '../../engine/syntax/component-values.js';
import { asciiLowerCase, decodeEscapes } from '../../engine/syntax/escapes.js';
import { MAX_NESTING } from '../../engine/syntax/limits.js';
import { componentsOf, withoutComments } from '../../engine/syntax/parse.js';
import { loadPostcss } from '../../platform/parsers.js';
import { withBracketsClosed } from '../../source/css/recovery.js';
import { headOf, priorityOf, writtenValue } from '../../stylesheet/nodes/written-text.js';

/** Throws a `CssSyntaxError`, as does the reading of its tree. `name` is what that calls the file. */
export function parseStylesheet(text: string, name: string): Root {
  try {
    const root = loadPostcss().parse(text, { map: false });
    if (root.source) root.source.input.file = name;
    return withBracketsClosed(root, { dialect: 'css', hasLineComments: false });
  } catch (error) {
    if (!(error instanceof loadPostcss().CssSyntaxError)) throw error;
    const { reason, line, column, source } = error;
    throw new (loadPostcss().CssSyntaxError)(reason, line, column, source, name);
  }
}

export const startOf = ({ source }: Node): number => source?.start?.offset ?? 0;

export function refuseDepth(node: ChildNode, depth: number): void {
  if (depth > MAX_NESTING) throw node.error(`It is nested more than ${String(MAX_NESTING)} levels deep`);
}

function escapedSpaceAfter(node: Exclude<ChildNode, { type: 'comment' }>): string {
  const start = startOf(node) + headOf(node).length;
  return node.source?.input.css.charAt(start + writtenValue(node).length).replace(/\S/, '') ?? '';
}

/** The value, prelude or selector of a node. A browser ends a string at its line's end, and reads all after it anew. */
export function textOf(node: Exclude<ChildNode, { type: 'comment' }>): string {
  // PostCSS cuts off a space that a backslash escapes.
  const written = writtenValue(node);
  const text = written.endsWith('\\') ? written + escapedSpaceAfter(node) : written;
  const mayBeCut = /["']/.test(text) && /[\n\r\f]/.test(text);
  const cut =
    mayBeCut &&
    [...walkComponents(componentsOf(text) ?? [])].some((part) => part.kind === 'bad' && /^["']/.test(part.text));
  if (cut) throw node.error('Unclosed string');
  return text;
}

export const ruleNameOf = ({ name }: AtRule): string => asciiLowerCase(decodeEscapes(name));

export function readDeclaration(node: Declaration): { property: string; value: string; isImportant: boolean } {
  const { before = '', between = ':' } = node.raws;
  // PostCSS moves the `*` of `*zoom` to the space before the name, and what precedes the colon to the space after it.
  const name = before.replace(/^[ \t\n\r\f;]+/, '') + decodeEscapes(node.prop);
  const [, junk = '', start = ''] =
    between === ':' || between === ': ' ? [] : (/^\s*([^:]*?)\s*:\s*([^]*)$/.exec(withoutComments(between)) ?? []);
  const property = (name.startsWith('--') ? name : asciiLowerCase(name)) + (junk && ` ${junk}`);
  const priority = priorityOf(node);
  const isImportant = priority !== '' && /^\s*!\s*important\s*$/i.test(withoutComments(priority));
  return { property, value: start + textOf(node) + (isImportant ? '' : priority), isImportant };
}

/** Outside a style rule, a browser takes a stray semicolon or declaration as the start of the next rule, and drops both. */
export function strayTextBefore(node: ChildNode, previous: ChildNode | undefined, soFar: string): string {
  const ofPrevious =
    previous?.type === 'decl'
      ? `${previous.toString()};`
      : previous?.type === 'rule'
        ? (previous.raws.ownSemicolon ?? '')
        : '';
  return (soFar + ofPrevious + (node.raws.before ?? '')).trim();
}
