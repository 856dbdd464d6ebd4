/** Reads the styles that the scripts of one file write: objects, single properties, and strings of CSS. */
import type { Node } from '@babel/types';
import type { Input } from 'postcss';
import { loadPostcss } from '../../platform/parsers.js';
import type { Host } from '../../stylesheet/surroundings/host.js';
import { addPiece } from '../css/piece.js';
import type { Source } from '../file/source.js';
import { asPlainHtml } from '../markup/flavours.js';
import { readStylesOfHtml } from '../markup/styles.js';
import { Names } from '../script/names.js';
import { rangeOfNode } from '../script/parse.js';
import { textOfTemplate } from '../script/templates.js';
import { hole } from '../text/masks.js';
import { branchesOf } from './expressions.js';
import type { Habits } from './habits.js';
import type { Site } from './sites.js';
import { ObjectTree } from './trees.js';

const thoroughness = { all: 0, strings: 1, keywords: 2 };

export class ObjectReader {
  readonly names = new Names();
  readonly #trees = new Map<Habits, ObjectTree>();
  readonly #seen = new Set<Node>();
  #input: Input | undefined;

  constructor(private readonly source: Source) {}

  treeOf(habits: Habits): ObjectTree {
    this.#input ??= new (loadPostcss().Input)(this.source.text, { from: this.source.reading.path, map: false });
    const tree = this.#trees.get(habits) ?? new ObjectTree(this.source, habits, this.names, this.#seen, this.#input);
    this.#trees.set(habits, tree);
    return tree;
  }

  /** An object that stands in several places is read once, as in the place that tells most about it. */
  read(sites: Site[], outerQuote?: string): void {
    for (const site of sites.toSorted((a, b) => thoroughness[a.habits.checks] - thoroughness[b.habits.checks])) {
      const { habits, value } = site;
      const tree = this.treeOf(habits);
      tree.outerQuote = outerQuote;
      if (site.kind === 'style') tree.addStyle(value, tree.newRule());
      else if (site.kind === 'named') tree.addNamed(value);
      else if (site.kind === 'keyframes') tree.addKeyframes(value);
      else if (site.kind === 'property')
        tree.addValues(tree.keyAt(site.key, site.name, site.needsHyphens), value, tree.ruleOf(site.element));
      // An inline style may be a string too.
      const kind = site.kind === 'style' && habits.checks === 'all' && !habits.nests ? 'declarations' : site.kind;
      if (kind === 'declarations' || kind === 'stylesheet' || kind === 'markup')
        this.#readStrings(value, kind, outerQuote);
    }
  }

  #readStrings(node: Node, kind: 'declarations' | 'stylesheet' | 'markup', outerQuote = ''): void {
    const { source } = this;
    for (const branch of branchesOf(node)) {
      if (branch.type === 'ArrayExpression')
        for (const element of branch.elements) if (element) this.#readStrings(element, kind, outerQuote);
      if (branch.type !== 'StringLiteral' && branch.type !== 'TemplateLiteral') continue;
      const { start, end } = rangeOfNode(branch);
      const quote = source.text.charAt(start);
      const { text: raw, offset } =
        branch.type === 'TemplateLiteral'
          ? textOfTemplate(source, branch)
          : { text: source.text.slice(start + 1, end - 1), offset: start + 1 };
      // CSS would read an escaped quote as no quote, and an escaped line end as a letter.
      const text = raw.replace(/\\(["']).*?\\\1|\\\r\n|\\[^]/g, (escape, inQuotes) =>
        inQuotes ? hole(escape) : /[nrt\r\n]/.test(escape.charAt(1)) ? ' '.repeat(escape.length) : escape,
      );
      const around = (host: Host): Host => ({
        ...host,
        escape: /[\\&]/,
        reserved: `${host.reserved}\\$${quote}${outerQuote}`,
        isReadOnly: true,
      });
      const host = around({ isRuleLike: kind === 'declarations', reserved: '', quote });
      if (kind === 'markup') readStylesOfHtml(source, asPlainHtml(text, 'vue'), offset, around);
      // Angular compiles its inline styles as Sass, if the project says so.
      else if (text.includes(':'))
        addPiece(
          source,
          text,
          offset,
          host,
          kind === 'stylesheet' && /\$\w|\/\/ |@(?:use|include)\b/.test(text) ? 'sass' : 'css',
        );
    }
  }
}
