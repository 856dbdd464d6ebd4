/** Finds the URLs in a value, and edits nothing else. */
import valueParser from 'postcss-value-parser';
import type { FunctionNode, Node } from 'postcss-value-parser';
import { decodeString } from '../engine/syntax/escapes.js';
import { parseComponents } from '../engine/syntax/parse.js';

/** `replacementOf` gets a URL with its CSS escapes decoded. What it gives must be safe between double quotes. */
export function replaceUrls(value: string, replacementOf: (url: string) => string | undefined): string {
  if (!/(?:url|image-set)\(/i.test(value)) return value;
  const textOf = (node: Node): string => value.slice(node.sourceIndex, node.sourceEndIndex);
  let edited = '';
  let end = 0;
  const replace = (node: Node, url: string | undefined): void => {
    const replacement = url === undefined ? undefined : replacementOf(url);
    if (replacement === undefined) return;
    edited += `${value.slice(end, node.sourceIndex)}"${replacement}"`;
    end = node.sourceEndIndex;
  };
  const visit = (nodes: Node[], stringsAreUrls: boolean): void => {
    for (const node of nodes) {
      if (node.type === 'string' && stringsAreUrls) replace(node, decodeString(textOf(node)));
      if (node.type !== 'function' || node.unclosed) continue;
      if (node.value.toLowerCase() !== 'url') visit(node.nodes, isImageSet(node));
      // A modifier such as integrity() is about the request, so its URL stays.
      else if (node.nodes[0] && node.nodes.length === 1) replace(node.nodes[0], urlIn(textOf(node)));
    }
  };
  visit(valueParser(value).nodes, false);
  return edited + value.slice(end);
}

const isImageSet = ({ value }: FunctionNode): boolean => /^(?:-webkit-)?image-set$/i.test(value);

/** Nothing for `url(a b.png)`: browsers reject it, and a data URL would bring the declaration to life. */
function urlIn(text: string): string | undefined {
  const [component] = parseComponents(text).components;
  const url = component?.kind === 'function' ? component.children[0] : component;
  return url?.kind === 'url' || url?.kind === 'string' ? url.text : undefined;
}
