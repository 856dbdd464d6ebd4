/** The language of a root, from its file's name and from what its parser left on it. */
import type { ChildNode, Parser, ProcessOptions, Root, Syntax } from 'postcss';
import { fileHost, hostOf } from './host.js';

export type Dialect = 'css' | 'sass' | 'less' | 'stylus';
export type Parsing = Pick<ProcessOptions, 'syntax' | 'parser' | 'from'>;

/** By extension, or by the `lang` of a `<style>` element. */
const dialects = new Map<string, Dialect>([
  ['css', 'css'],
  ['pcss', 'css'],
  ['postcss', 'css'],
  ['scss', 'sass'],
  ['sass', 'sass'],
  ['less', 'less'],
  ['styl', 'stylus'],
  ['stylus', 'stylus'],
]);

/** The extension of a root's file or, inside a component, the `lang` of its element. */
export function languageOf({ source, raws }: Root, { from }: Parsing): string | undefined {
  if (source && 'lang' in source && typeof source.lang === 'string') return source.lang.toLowerCase();
  // A root that went through JSON has only the text before it.
  const tag = /<style\b[^<>]*>\s*$/i.exec(raws.codeBefore?.slice(-300) ?? '')?.[0];
  const name = tag
    ? /\b(?:lang=["']?|type=["']?text\/)(\w+)/i.exec(tag)
    : /\.(\w+)(?:\?[^.]*)?$/.exec(source?.input.file ?? from ?? '');
  return (name?.[1] ?? (tag && 'css'))?.toLowerCase();
}

export function dialectOf(root: Root, parsing: Parsing): Dialect {
  const named = dialects.get(languageOf(root, parsing) ?? '');
  const isEmbedded = hostOf(root) !== fileHost;
  // PostCSS cannot parse Stylus by itself, so it has been given the compiled CSS under the source's name.
  if (named === 'stylus' && !isEmbedded && !parsing.syntax && !parsing.parser) return 'css';
  if (isEmbedded || (named && named !== 'css')) return named ?? 'css';
  const parsed = dialectOfParser(parsing);
  // Their parsers are used on plain CSS too, so there the text must bear them out.
  if (named) return parsed && dialectOfNodes(root.nodes) ? parsed : named;
  return parsed ?? dialectOfNodes(root.nodes) ?? 'css';
}

const parserDialects = new WeakMap<Syntax | Parser, Dialect | undefined>();

/**
 * postcss-scss and postcss-less leave no mark on a root whose text is also CSS, as `top: 1px * 2` is. So a parser is
 * given a `//` comment, on which each leaves its own.
 */
function dialectOfParser({ syntax, parser = syntax }: Parsing): Dialect | undefined {
  if (!parser || parserDialects.has(parser)) return parser && parserDialects.get(parser);
  let dialect: Dialect | undefined;
  try {
    const sample = (typeof parser === 'function' ? parser : parser.parse)?.('// a\na { b: c; }', { from: undefined });
    dialect = sample?.type === 'root' ? dialectOfNodes(sample.nodes) : undefined;
  } catch {
    // A parser of some other language may refuse the sample.
  }
  parserDialects.set(parser, dialect);
  return dialect;
}

const sassRules = new Set(['use', 'forward', 'include', 'extend', 'return', 'each', 'for', 'while', 'if']);

function dialectOfNode(node: ChildNode): Dialect | undefined {
  if (node.type === 'decl') return node.prop.startsWith('$') || 'isNested' in node ? 'sass' : undefined;
  if (node.type === 'rule') return 'extend' in node ? 'less' : undefined;
  if (node.type === 'comment') return 'inline' in node && node.inline ? 'less' : node.raws.inline ? 'sass' : undefined;
  if ('variable' in node || 'mixin' in node || 'import' in node) return 'less';
  return sassRules.has(node.name) || (node.name === 'mixin' && node.nodes) ? 'sass' : undefined;
}

function dialectOfNodes(nodes: ChildNode[]): Dialect | undefined {
  for (const node of nodes) {
    const dialect = dialectOfNode(node) ?? ('nodes' in node && node.nodes ? dialectOfNodes(node.nodes) : undefined);
    if (dialect) return dialect;
  }
  return undefined;
}
