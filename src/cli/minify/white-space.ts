/** Writes one node without its needless white space. */
import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss';
import { preludeSpacings, selectorSpacing, valueSpacing } from './spacing.js';
import { squeeze, trim } from './squeeze.js';

/** PostCSS keeps the text with its comments in `raws`, which holds until the plain text is changed. */
const written = (text: string, raws: { value: string; raw: string } | undefined): string =>
  raws?.value === text ? raws.raw : text;

export function tightenNode(node: ChildNode): void {
  // What is left is a hack's `*`, or a stray semicolon, which makes browsers drop the next rule.
  node.raws.before = trim(node.raws.before ?? '');
  if (node.type === 'decl') tightenDeclaration(node);
  else if (node.type === 'rule') tightenRule(node);
  else if (node.type === 'atrule') tightenAtRule(node);
}

/** PostCSS takes the space of an empty last value, as in `initial-value: }`, for the block's own. */
export function claimLastSpace({ nodes = [], raws }: Root | Rule | AtRule): void {
  const last = nodes.findLast(({ type }) => type !== 'comment');
  if (last?.type === 'decl' && last.value === '' && !raws.semicolon && (last.next()?.raws.before ?? raws.after))
    last.value = ' ';
}

const endsInComment = ({ value, important, raws }: Declaration): boolean =>
  (important ? (raws.important ?? '') : value).trimEnd().endsWith('*/');

export function tightenEnd(container: Root | Rule | AtRule): void {
  const { last, raws } = container;
  // With no semicolon after it, a comment that ends a value would be read as the block's own.
  raws.semicolon = last?.type !== 'decl' || (!last.variable && endsInComment(last));
  // PostCSS takes an escaped space at the end of the last value for the block's own.
  if (last?.type !== 'decl' || !last.value.endsWith('\\')) raws.after = trim(raws.after ?? '');
}

function tightenRule(rule: Rule): void {
  const { raws } = rule;
  rule.selector = squeeze(written(rule.selector, raws.selector) + (raws.between ?? ''), selectorSpacing);
  delete raws.selector;
  raws.between = '';
  raws.ownSemicolon &&= trim(raws.ownSemicolon);
}

function tightenAtRule(rule: AtRule): void {
  const { raws } = rule;
  const name = rule.name.toLowerCase();
  // It is read as bytes, and counts only in one exact spelling.
  if (name === 'charset') return;
  const spacing = preludeSpacings.get(name);
  const prelude = (raws.afterName ?? '') + written(rule.params, raws.params) + (raws.between ?? '');
  rule.params = spacing ? squeeze(prelude, spacing) : trim(prelude);
  delete raws.params;
  raws.afterName = rule.params === '' || (spacing && rule.params.startsWith('(')) ? '' : ' ';
  raws.between = '';
}

/** Scripts and style queries read a custom property's text, and Internet Explorer's filters have their own syntax. */
const isReadAsText = ({ prop, value }: Declaration): boolean =>
  /^(--|(initial-value|result)$)/i.test(prop) || /^progid:/i.test(value);

/** What stands between a property and its value: plain comments and white space, the colon, and the rest. */
const colon = /^(?:[ \t\r\n\f]|\/\*(?!!)(?:[^*]|\*(?!\/))*\*\/)*:([^]*)$/;

export function tightenDeclaration(declaration: Declaration): void {
  const { raws } = declaration;
  const [, afterColon] = colon.exec(raws.between ?? ':') ?? [];
  if (afterColon === undefined) return;
  const value = afterColon + written(declaration.value, raws.value);
  const tight = isReadAsText(declaration) ? trim(value) : squeeze(value, valueSpacing);
  // Older engines take `--x: ;` but not `--x:;`.
  declaration.value = tight === '' && (value !== '' || declaration.important) ? ' ' : tight;
  delete raws.value;
  raws.between = ':';
  if (declaration.important && !tight.endsWith('\\'))
    raws.important = squeeze(raws.important ?? '!important', () => 'drop');
}
