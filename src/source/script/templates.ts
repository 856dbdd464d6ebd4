/** Styled templates: css`…`, styled.a`…` and their kin. */
import type { Node, TemplateLiteral } from '@babel/types';
import { standardGrammar } from '../../engine/match/grammar.js';
import type { Host } from '../../stylesheet/surroundings/host.js';
import { addPiece } from '../css/piece.js';
import type { Source } from '../file/source.js';
import { hole, withMasks } from '../text/masks.js';
import { rangeOfNode } from './parse.js';

const tags = new Set(['css', 'keyframes', 'createGlobalStyle']);

/** A tag before a backtick, but not the end of `a.css`. */
const tagged = /(?<![\w$]|[^.]\.)(?:css|keyframes|createGlobalStyle)\s*(?:[`<]|\/[*/])/;
/** What ends `styled.a`, `styled(A)`, their types or an arrow, before a backtick. */
const styledEnd = /(?:\bstyled\s*\??\.\s*\w+|[)>]|\*\/)\s*`/;

/** Tells much sooner than a parser that a script has no styled template. */
export const mayHoldTemplates = (text: string): boolean =>
  text.includes('`') && (tagged.test(text) || (/\bstyled\s*[.(<?/]/.test(text) && styledEnd.test(text)));

/** `styled.a` or `styled(A)`, with any chain of `.attrs()` and `.withConfig()` after it. */
function isStyled(node: Node): boolean {
  if (node.type === 'TSInstantiationExpression' || node.type === 'TSNonNullExpression')
    return isStyled(node.expression);
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
  const inner = isMember ? node.object : node.type === 'CallExpression' ? node.callee : undefined;
  if (!inner) return false;
  if (inner.type === 'Identifier') return inner.name === 'styled';
  const isLink =
    inner.type === 'MemberExpression' &&
    /^(?:attrs|withConfig)$/.test('name' in inner.property ? inner.property.name : '');
  return !isMember && isLink && isStyled(inner.object);
}

/** The template that a node takes as CSS, if it does. */
export function styledTemplateOf(node: Node): TemplateLiteral | undefined {
  if (node.type === 'TaggedTemplateExpression')
    return (node.tag.type === 'Identifier' ? tags.has(node.tag.name) : isStyled(node.tag)) ? node.quasi : undefined;
  const [argument] = node.type === 'CallExpression' && isStyled(node.callee) ? node.arguments : [];
  return argument?.type === 'ArrowFunctionExpression' && argument.body.type === 'TemplateLiteral'
    ? argument.body
    : undefined;
}

/** The text between the backticks, with a hole for each `${}`, and its offset in the file. */
export function textOfTemplate({ text }: Source, template: TemplateLiteral): { text: string; offset: number } {
  const { start, end } = rangeOfNode(template);
  const offset = start + 1;
  const parts = template.quasis.map(rangeOfNode);
  const holes = parts
    .slice(1)
    .map((part, index) => ({ start: (parts[index]?.end ?? 0) - offset, end: part.start - offset, mask: hole }));
  return { text: withMasks(text.slice(offset, end - 1), holes), offset };
}

/** A template with no statement in it holds a value or a selector, for another template to take in. */
function isFragment(text: string): boolean {
  const code = text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  if (/[;{]/.test(code)) return false;
  const [, name = '', space] = /^\s*([\w-]+)\s*:(\s)?/.exec(code) ?? [];
  return !space && !name.startsWith('--') && !standardGrammar.find(name);
}

export function addTemplate(source: Source, template: TemplateLiteral, host: Host): void {
  const { text, offset } = textOfTemplate(source, template);
  if (!isFragment(text)) addPiece(source, text, offset, host);
}
