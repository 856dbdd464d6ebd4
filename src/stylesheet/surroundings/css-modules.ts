/** The names that CSS Modules replace in values. */
import type { ChildNode, Root } from 'postcss';
import { someComponent } from '../../engine/syntax/parse.js';

/** The names that `@value` and `:import` define in this node. */
function valueNamesOf(node: ChildNode): string[] {
  if (node.type === 'rule') return node.nodes.flatMap((child) => (child.type === 'decl' ? [child.prop] : []));
  if (node.type !== 'atrule') return [];
  const [, imports] = /^\(?([^:]+?)\)?\sfrom\s/.exec(node.params) ?? [];
  const names = imports?.split(',').map((item) => item.trim().split(/\s+/).at(-1)) ?? [
    /^[^\s:]+/.exec(node.params)?.[0],
  ];
  return names.filter((name) => name !== undefined);
}

const mayDefineValues = (node: ChildNode): boolean =>
  node.type === 'rule' ? node.selector.startsWith(':import') : node.type === 'atrule' && node.name === 'value';

export function moduleValuesOf({ nodes, source }: Root): ReadonlySet<string> | undefined {
  // One search of the text is quicker than a look at each selector, and leaves only what other plugins have added.
  const cleared = source && !/@value|:import/.test(source.input.css) ? source.input : null;
  const definers = nodes.filter((node) => node.source?.input !== cleared && mayDefineValues(node));
  return definers.length > 0 ? new Set(definers.flatMap(valueNamesOf)) : undefined;
}

export const usesName = (value: string, names: ReadonlySet<string>): boolean =>
  someComponent(value, ({ kind, text }) => kind === 'ident' && names.has(text));
