/** Which repairs may be made with nobody looking. The others stay offers, which a person can turn down. */
import type { Container } from 'postcss';
import { entryOf, groupBy, groupByEach } from '../engine/model/groups.js';
import { isInProperty } from '../engine/model/problem.js';
import { walkComponents } from '../engine/syntax/component-values.js';
import { componentsOf } from '../engine/syntax/parse.js';
import type { Report } from '../stylesheet/diagnostic.js';
import type { Stylesheet } from '../stylesheet/stylesheet.js';

export function sureAmong(reports: Report[], stylesheet: Stylesheet): Report[] {
  // The nearest name of a variable is only a guess at which was meant.
  const offered = reports.filter(({ diagnostic: { code, edits } }) => edits.length > 0 && code !== 'unknown-variable');
  const isSafeRenaming = renamingTest(offered, stylesheet);
  return offered.filter((report) => (isInProperty(report.problem) ? isSafeRenaming(report) : !guessesUnit(report)));
}

const numbersIn = (text: string): { name: string; number: number }[] =>
  [...walkComponents(componentsOf(text) ?? [])].filter(({ kind }) => kind === 'numeric');

/** `1.5` may be in `em` as well as in `rem`, unless the value has that unit elsewhere. */
function guessesUnit({ value, problem: { start, end, suggestion = '' } }: Report): boolean {
  const written = new Set(numbersIn(value).map(({ name }) => name));
  const bare = new Set(numbersIn(value.slice(start, end)).flatMap(({ name, number }) => (name === '' ? number : [])));
  return numbersIn(suggestion).some(
    ({ name, number }) => bare.has(number) && !written.has(name) && (name === 'em' || name === 'rem'),
  );
}

/** A new name must not clash with one that the block has. A script must not have the old one elsewhere, as in `own.colr`. */
function renamingTest(reports: Report[], stylesheet: Stylesheet): (report: Report) => boolean {
  const renamings = groupByEach(reports, ({ problem, diagnostic }) =>
    isInProperty(problem) ? [diagnostic.property] : [],
  );
  const namesByBlock = new Map<Container | undefined, Set<string>>();
  let words: Map<string, unknown[]> | undefined;

  return ({ node, problem: { suggestion = '' }, diagnostic: { property = '' } }) => {
    if (node.type !== 'decl') return true;
    const { parent } = node;
    const names = entryOf(
      namesByBlock,
      parent,
      () => new Set(parent?.nodes.flatMap((each) => (each.type === 'decl' ? each.prop.toLowerCase() : []))),
    );
    if (names.has(suggestion)) return false;
    if (stylesheet.around(node).host.isObject) {
      words ??= groupBy(stylesheet.fileText?.match(/[\w$-]+/g) ?? [], (word) => word);
      if (words.get(property)?.length !== renamings.get(property)?.length) return false;
    }
    names.add(suggestion);
    return true;
  };
}
