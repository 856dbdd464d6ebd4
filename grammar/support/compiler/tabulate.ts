/** Lays the features out so that the table is quick to load. */
import { Analyzer } from '../../terms/analyze.js';
import { readSyntax } from '../../terms/read-syntax.js';
import { toleratedKey } from '../../terms/terms.js';
import { ANYWHERE, evidentTypes, formOf, ITSELF, writeRow } from '../table.js';
import type { Reach, Row, SupportTable } from '../table.js';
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
  const reaches = vocabulary.roots().flatMap((root): [string, Reach][] => {
    const { hidden, scopes } = reachOf(root, features, vocabulary);
    return hidden.length + scopes.length > 0 ? [[root, [[...new Set(hidden.map(indexOf))], ...scopes]]] : [];
  });
  return {
    browsers: browsers.map(([name]) => name),
    today,
    rows: [...rows.keys()].map((json) => JSON.parse(json) as Row),
    scopes: Object.fromEntries(scopes),
    reaches: Object.fromEntries(reaches),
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

/** `scopes` leaves out the root, which is always one. */
function reachOf(root: string, features: Features, vocabulary: Vocabulary): { hidden: History[]; scopes: string[] } {
  const { aliasOf } = vocabulary.definitions.get(root) ?? {};
  const keys = vocabulary.referencesOf(root);
  // A bare number where a length is due looks like any other value. Odder mistakes are not worth a match of every value.
  const tolerated = [toleratedKey(root)].filter((key) => vocabulary.definitions.get(key)?.term?.kind === 'primitive');
  const scopes = [...(aliasOf ? [aliasOf] : []), ...tolerated, ...keys].filter((key) => features.scopes.has(key));
  const longhands = [aliasOf ?? root, ...keys].flatMap((key) => vocabulary.definitions.get(key)?.longhands ?? []);
  const isHidden = (word: string): boolean =>
    (/^(<|\w+:)/.test(word) && !evidentTypes.includes(word)) || keys.includes(word);
  const hidden = [
    ...[root, ...scopes].flatMap((scope) =>
      [...(features.scopes.get(scope) ?? [])].flatMap(([word, history]) => (isHidden(word) ? [history] : [])),
    ),
    ...keys.map((word) => features.get(ANYWHERE, word)),
    ...longhands.filter((name) => keys.includes(name)).map((name) => features.get(name, ITSELF)),
  ];
  return { hidden: hidden.filter((history) => history !== undefined), scopes };
}
