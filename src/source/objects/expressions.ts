/** What an expression may come to, as far as its syntax tells. */
import type { CallExpression, Node } from '@babel/types';
import { keyOf, withoutCasts } from '../script/names.js';
import type { Names } from '../script/names.js';

/** The expressions that a value may come to: both sides of a conditional, and what follows `&&`. */
export function branchesOf(node: Node): Node[] {
  const branches: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const bare = withoutCasts(next);
    if (bare.type === 'ConditionalExpression') pending.push(bare.alternate, bare.consequent);
    else if (bare.type === 'LogicalExpression')
      pending.push(bare.right, ...(bare.operator === '&&' ? [] : [bare.left]));
    else branches.push(bare);
  }
  return branches;
}

/** The text of a string, or of a template with no interpolation. */
export const stringOf = (node: Node): string | undefined =>
  node.type === 'StringLiteral'
    ? node.value
    : node.type === 'TemplateLiteral' && node.expressions.length === 0
      ? (node.quasis[0]?.value.cooked ?? undefined)
      : undefined;

/** A hexadecimal number is a colour for some canvas, and no value of CSS. */
export function numberOf(node: Node): number | undefined {
  const magnitude = node.type === 'UnaryExpression' && node.operator === '-' ? node.argument : node;
  if (magnitude.type !== 'NumericLiteral' || /^0x/i.test(String(magnitude.extra?.raw))) return undefined;
  return (magnitude === node ? 1 : -1) * magnitude.value;
}

/** The name of a member, with what it is a member of. */
export function memberOf(node: Node): { object: Node; key: Node; name: string | undefined } | undefined {
  const bare = withoutCasts(node);
  if (bare.type !== 'MemberExpression' && bare.type !== 'OptionalMemberExpression') return undefined;
  return { object: bare.object, key: bare.property, name: keyOf(bare.property, bare.computed) };
}

/** The last name in `a` or `b.a`. */
export const lastNameOf = (node: Node): string => memberOf(node)?.name ?? keyOf(node, false) ?? '';

/** What a function returns, short of the functions inside it. */
function resultsOf(node: Node | null | undefined): Node[] {
  if (node?.type === 'ReturnStatement') return node.argument ? [node.argument] : [];
  if (node?.type === 'IfStatement') return [node.consequent, node.alternate].flatMap(resultsOf);
  const inner =
    node?.type === 'BlockStatement'
      ? node.body
      : node?.type === 'SwitchStatement'
        ? node.cases.flatMap(({ consequent }) => consequent)
        : [];
  return inner.flatMap(resultsOf);
}

/** The functions that give back their first argument, or what that returns. */
const wrappers = new Set('useMemo useCallback createMemo memoTheme computed reactive ref $derived freeze'.split(' '));

function sourcesOfCall({ callee, arguments: values }: CallExpression): Node[] {
  const name = lastNameOf(callee);
  if (name === 'assign' && lastNameOf(memberOf(callee)?.object ?? callee) === 'Object') return values;
  return wrappers.has(name) ? values.slice(0, 1) : callee.type === 'Identifier' ? [callee] : [];
}

/** The expressions that an array, a function, a call or a constant of the file gets its objects from. */
export function sourcesOf(node: Node, names: Names): (Node | null | undefined)[] {
  if (node.type === 'ArrayExpression') return node.elements;
  if (node.type === 'SpreadElement') return [node.argument];
  if (node.type === 'CallExpression') return sourcesOfCall(node);
  if (!('params' in node && 'body' in node)) return [names.valueOf(node)];
  return node.body.type === 'BlockStatement' ? resultsOf(node.body) : [node.body];
}
