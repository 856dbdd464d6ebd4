/**
 * Tailwind 4 inlines imports and drops comments. When it optimizes, it also prints the stylesheet and parses it anew, so
 * that no node knows its file or its line.
 */
import type { Node, Parser, Result, Root, Rule } from 'postcss';
import { isDelimiter, walkComponents } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import type { Subject } from '../../stylesheet/nodes/written-text.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { DIRECTIVE_PREFIX } from '../../stylesheet/surroundings/directives.js';
import { readWrittenFiles } from './imports.js';
import type { WrittenFiles } from './imports.js';
import type { Neighbour, PlacedReport } from './neighbour.js';
import { Originals, originalsIn } from './originals.js';

/** The selectors of the rules around a node, from the outside in. */
function selectorsAround(node: Node): string[] {
  const selectors: string[] = [];
  for (let rule: Node | undefined = node.parent; rule; rule = rule.parent)
    if (rule.type === 'rule') selectors.unshift((rule as Rule).selector);
  return selectors;
}

/** The classes that have an arbitrary value, as they stand in the markup. A variant brings in others, such as `group`. */
function arbitraryClassesIn(selector: string): string[] {
  const parts = [...walkComponents(componentsOf(selector) ?? [])];
  const classes = parts.filter(({ kind }, index) => kind === 'ident' && isDelimiter(parts[index - 1], '.'));
  return classes.map(({ text }) => text).filter((name) => /[[(]/.test(name));
}

/** No stylesheet has a line for what Tailwind generates, so the report says what to search the markup for. */
function withClass(report: PlacedReport): PlacedReport {
  const selectors = selectorsAround(report.node);
  const classes = [...new Set(selectors.flatMap(arbitraryClassesIn))];
  let { message } = report.diagnostic;
  if (classes.length > 0) message += ` It comes from the class "${classes.join('" and "')}".`;
  else if (selectors[0] !== undefined) message += ` It is in the rule "${selectors[0]}".`;
  return { ...report, isGenerated: true, diagnostic: { ...report.diagnostic, message } };
}

/** A utility has the source of the rule that asked for all of them. */
const isUtility = ({ source }: Node): boolean =>
  source?.input.css.startsWith('@tailwind', source.start?.offset) === true;

/** What `@apply` brings has the source of the class that was applied. */
const isApplied = (node: Subject): boolean =>
  node.type === 'decl' &&
  node.source?.input.css.startsWith(node.prop, node.source.start?.offset) === false &&
  !isUtility(node);

export function tailwind(result: Result, stylesheet: Stylesheet, parse: Parser<Root>): Neighbour | undefined {
  const own = result.root.source?.input;
  const isPresent = result.processor.plugins.some(
    (each) => 'postcssPlugin' in each && each.postcssPlugin === 'tailwindcss',
  );
  if (!own || !isPresent || result.root.type !== 'root') return undefined;
  const { configuration } = stylesheet;
  const hasComments = own.css.includes(DIRECTIVE_PREFIX);

  let written: WrittenFiles | undefined;
  let originals: Originals | undefined;
  const writtenFiles = (): WrittenFiles => (written ??= readWrittenFiles(result, parse, configuration));
  const allOriginals = (): Originals =>
    (originals ??= new Originals(
      writtenFiles().files.flatMap((file) => originalsIn(file.stylesheet, file.isDisabled)),
      writtenFiles().isComplete,
    ));
  const isReprinted = ({ source }: Subject): boolean =>
    source !== undefined && source.input.file === own.file && source.input.css !== own.css;
  const isInDisabledImport = ({ source }: Subject): boolean =>
    hasComments && writtenFiles().files.some((file) => file.isDisabled && file.stylesheet.file === source?.input.file);

  function traced(report: PlacedReport): PlacedReport {
    const original = allOriginals()
      .of(report.node, report.value)
      .find(({ isIgnored }) => !isIgnored);
    const settled = allOriginals().keepingIgnored(report);
    return original ? { ...settled, shownAt: original.node } : withClass(settled);
  }

  return {
    wasIgnored: (node, value) =>
      isReprinted(node)
        ? allOriginals().wasIgnored(node, value)
        : isInDisabledImport(node) || (isApplied(node) && allOriginals().wasIgnored(node, value)),
    revise: (reports) =>
      reports.map((report) =>
        isReprinted(report.node) ? traced(report) : isUtility(report.node) ? withClass(report) : report,
      ),
  };
}
