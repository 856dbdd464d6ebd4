/** The local steps of minifying. No rule is merged, split or moved. */
import { BadString, tokenize } from 'css-tree/tokenizer';
import type { AtRule, Root, Rule } from 'postcss';
import { writtenValue } from '../../stylesheet/nodes/written-text.js';
import { withoutDuplicates, withoutEmptyRules, withoutRemarks } from './dead-nodes.js';
import { dropStraySemicolons } from './semicolons.js';
import { claimLastSpace, tightenDeclaration, tightenEnd, tightenNode } from './white-space.js';

/** The engine rewrites no value that has a comment inside, so those comments go before it runs. */
export function prepareToMinify(root: Root): void {
  rejectBrokenStrings(root);
  root.walkDecls((declaration) => {
    if (writtenValue(declaration).includes('/*')) tightenDeclaration(declaration);
  });
}

export function minifyBlock(block: Root | Rule | AtRule): void {
  if (!block.nodes) return;
  claimLastSpace(block);
  for (const node of block.nodes) {
    tightenNode(node);
    if (node.type === 'rule' || node.type === 'atrule') minifyBlock(node);
  }
  block.nodes = withoutRemarks(block.nodes);
  dropStraySemicolons(block);
  block.nodes = withoutDuplicates(withoutEmptyRules(block.nodes, block));
  // What has gone may have been the reason for a semicolon.
  dropStraySemicolons(block);
  tightenEnd(block);
}

/** PostCSS lets a string run over a line end. A browser ends it there, so joining lines would change what it reads. */
function rejectBrokenStrings({ source }: Root): void {
  if (!source) return;
  const { input } = source;
  tokenize(input.css, (type, start) => {
    if (type !== BadString) return;
    const { line = 1, col = 1 } = input.fromOffset(start) ?? {};
    throw input.error('This string is not closed on its line, so the file cannot be minified safely', line, col);
  });
}
