/** JavaScript and TypeScript, as trees. */
import type { ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { loadScriptParser } from '../../platform/parsers.js';

/** In a `.ts` file, `<a>b` is a cast. Elsewhere it is an element, and the types may be Flow's. */
export type ScriptKind = 'js' | 'ts' | 'tsx';

const attempts: Record<ScriptKind, ParserPlugin[][]> = {
  js: [
    ['jsx', 'flow'],
    ['jsx', 'typescript'],
  ],
  ts: [['typescript'], ['jsx', 'typescript']],
  tsx: [['jsx', 'typescript'], ['typescript']],
};

const proposals: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports',
];

export interface ScriptFault {
  offset: number;
  reason: string;
}

/** `text` stands at `offset` of its file. Whether the script would run is not our concern, so only its shape can fail. */
export function parseScript(text: string, offset: number, kind: ScriptKind): File | ScriptFault {
  let fault: ScriptFault | undefined;
  for (const plugins of attempts[kind]) {
    try {
      return loadScriptParser()(text, {
        sourceType: 'module',
        plugins: [...plugins, ...proposals],
        startIndex: offset,
        startColumn: 0,
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
    } catch (error) {
      if (error instanceof RangeError) return { offset, reason: 'It is nested too deeply' };
      if (!(error instanceof SyntaxError)) throw error;
      const { pos = offset } = error as SyntaxError & { pos?: number };
      fault ??= { offset: pos, reason: error.message.replace(/\.? \(\d+:\d+\)$/, '') };
    }
  }
  return fault ?? { offset, reason: '' };
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

/** Every node of a tree, each before those inside it. */
export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const key in node) {
      const value: unknown = key === 'loc' ? undefined : node[key as keyof Node];
      if (Array.isArray(value)) {
        for (const item of value) if (isNode(item)) nodes.push(item);
      } else if (isNode(value)) nodes.push(value);
    }
  }
  return nodes;
}

/** The parser gives every node its place, though its types allow for nodes that were made by hand. */
export const rangeOfNode = ({ start, end }: Pick<Node, 'start' | 'end'>): { start: number; end: number } => ({
  start: start ?? 0,
  end: end ?? 0,
});
