/** Lays the features out so that the table is quick to load. */
import { Analyzer } from '../../terms/analyze.js';
import { readSyntax } from '../../terms/read-syntax.js';
import { formOf, writeRow } from '../table.js';
import type { Row, SupportTable } from '../table.js';
import type { Features } from './features.js';
import { browsers } from './history.js';
import type { History } from './history.js';
import type { Vocabulary } from './vocabulary.js';

export function tableOf(features: Features, vocabulary: Vocabulary, today: SupportTable['today']): SupportTable {
  const rows = new Map<string, number>();
  function indexOf(history: History): number {
    const json = JSON.stringify(writeRow(history));
    return rows.get(json) ?? rows.set(json, rows.size).size - 1;
  }

  const scopes = [...features.scopes].map(([scope, words]): [string, string] => [
    scope,
    [...words].flatMap(([word, history]) => [word, indexOf(history)]).join('\t'),
  ]);
  return {
    browsers: browsers.map(([name]) => name),
    today,
    rows: [...rows.keys()].map((json) => JSON.parse(json) as Row),
    scopes: Object.fromEntries(scopes),
    terms: termsOf(features, vocabulary),
    twins: Object.fromEntries(features.twins),
  };
}

function termsOf({ scopes }: Features, { definitions }: Vocabulary): SupportTable['terms'] {
  const analyzer = new Analyzer((key) => definitions.get(key));
  const forms = [...scopes.values()].flatMap((words) => [...words.keys()].flatMap((word) => formOf(word) ?? []));
  return Object.fromEntries(
    forms.map(({ syntax }) => {
      const term = readSyntax(syntax);
      analyzer.analyze(term);
      return [syntax, JSON.stringify(term)];
    }),
  );
}
