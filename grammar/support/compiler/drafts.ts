/** Lists what none of today's engines takes, so that messages can leave it out without the whole table. */
import { childTerms } from '../../terms/terms.js';
import type { Term } from '../../terms/terms.js';
import { ANYWHERE, covers, ITSELF } from '../table.js';
import type { DraftList, SupportTable } from '../table.js';
import type { Features } from './features.js';
import { browsers } from './history.js';
import type { History } from './history.js';
import { ownWords } from './vocabulary.js';
import type { Definitions } from './vocabulary.js';

export function listDrafts(features: Features, definitions: Definitions, today: SupportTable['today']): DraftList {
  const isShipped = (history: History | undefined): boolean =>
    !history || browsers.some(([name], column) => covers(history[column] ?? [], today[name] ?? NaN));

  /** Each keyword and function that can be met in a property, and whether some way to it is shipped. */
  function survey(key: string, root: Term): Map<string, boolean> {
    const words = new Map<string, boolean>();
    const entered = new Set<Term>();

    function visit(term: Term, scopes: string[], isOpen: boolean): void {
      const [name = ''] = ownWords(term);
      const factOf = (word: string): History | undefined =>
        [...scopes, ANYWHERE].map((scope) => features.get(scope, word)).find(Boolean);
      const isTaken = (word: string): boolean => isOpen && isShipped(factOf(word));
      if (term.kind === 'keywords' || term.kind === 'function')
        for (const word of ownWords(term)) words.set(word, words.get(word) === true || isTaken(word));

      if (term.kind === 'reference') {
        const target = definitions.get(name)?.term;
        if (target) visit(target, [...scopes, name], isTaken(name));
      } else if (term.kind !== 'function') for (const child of childTerms(term)) visit(child, scopes, isOpen);
      else if (isTaken(name) && !entered.has(term)) {
        entered.add(term);
        visit(term.body, [name], true);
      }
    }

    visit(root, [key], true);
    return words;
  }

  const subjects = [...definitions].filter(([key]) => !key.startsWith('<'));
  const properties = subjects.map(([key]) => key).filter((key) => !isShipped(features.get(key, ITSELF)));
  const surveys = subjects.flatMap(([key, { term, aliasOf }]) =>
    term && !properties.includes(key) ? [[key, [...survey(aliasOf ?? key, term)]] as const] : [],
  );
  const shipped = new Set(surveys.flatMap(([, words]) => words.flatMap(([word, isTaken]) => (isTaken ? [word] : []))));
  const lists = new Map<string, Set<string>>();
  for (const [key, words] of surveys) {
    for (const [word] of words.filter(([, isTaken]) => !isTaken)) {
      const scope = shipped.has(word) ? key : ANYWHERE;
      lists.set(scope, new Set(lists.get(scope)).add(word));
    }
  }
  return { properties, words: Object.fromEntries([...lists].map(([scope, words]) => [scope, [...words]])) };
}
