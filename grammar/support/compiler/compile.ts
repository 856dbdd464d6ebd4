import type { CompatData } from '@mdn/browser-compat-data';
import { engines } from '../patches/patch.js';
import type { SupportPatch } from '../patches/patch.js';
import { ITSELF } from '../table.js';
import type { DraftList, SupportTable } from '../table.js';
import { applyPatches } from './apply-patches.js';
import { listDrafts } from './drafts.js';
import type { Features } from './features.js';
import { browsers, nowhere, unionOf, withEngines } from './history.js';
import type { History } from './history.js';
import { readData } from './read-data.js';
import { tableOf } from './tabulate.js';
import { Vocabulary } from './vocabulary.js';
import type { Definitions } from './vocabulary.js';

export function compileSupport(
  data: CompatData,
  definitions: Definitions,
  patches: SupportPatch[],
): { table: SupportTable; drafts: DraftList } {
  const vocabulary = new Vocabulary(definitions);
  const features = readData(data, vocabulary);
  // The data lists every property that a browser has shipped.
  for (const key of definitions.keys())
    if (/^[a-z@]/.test(key) && !features.get(key, ITSELF)) features.set(key, ITSELF, nowhere);
  trustOriginalWords(features);
  applyPatches(features, patches, data, vocabulary);
  for (const words of features.scopes.values())
    for (const [word, history] of words) words.set(word, withEngines(history, data.browsers));
  for (const key of definitions.keys()) inheritWords(key, features, vocabulary);

  const today = Object.fromEntries(
    engines.map((engine) => {
      const [current = ''] =
        Object.entries(data.browsers[engine].releases).find(([, it]) => it.status === 'current') ?? [];
      return [engine, parseFloat(current)];
    }),
  );
  return { table: tableOf(features, vocabulary, today), drafts: listDrafts(features, definitions, today) };
}

/**
 * The data has keywords from tests that never ran in Internet Explorer, or in Edge and Opera before Chromium, and says
 * that those lack them. A keyword that came with its property in all three engines is taken to have done so everywhere.
 */
function trustOriginalWords({ scopes }: Features): void {
  const startOf = (history: History, engine: string): number =>
    history[browsers.findIndex(([name]) => name === engine)]?.[0]?.[0] ?? Infinity;
  for (const words of scopes.values()) {
    const own = words.get(ITSELF);
    if (!own) continue;
    for (const [word, history] of words) {
      const isOriginal = engines.every((engine) => startOf(history, engine) <= startOf(own, engine));
      const lasts = history.every((spans) => spans.every(([, until]) => until === Infinity));
      if (isOriginal && lasts) words.set(word, unionOf([history, own]));
    }
  }
}

function longhandsOf(key: string, definitions: Definitions): string[] {
  return (definitions.get(key)?.longhands ?? []).flatMap((name) => [name, ...longhandsOf(name, definitions)]);
}

/** A shorthand whose grammar does not name its longhands takes a word as soon as one of them does. */
function inheritWords(shorthand: string, features: Features, vocabulary: Vocabulary): void {
  const longhands = longhandsOf(shorthand, vocabulary.definitions).map((name) => ({
    name,
    words: vocabulary.wordsOf(name),
  }));
  const words = longhands.length > 0 ? vocabulary.wordsOf(shorthand) : undefined;
  for (const word of words ?? []) {
    const takers = longhands.filter((longhand) => longhand.words?.has(word)).map(({ name }) => name);
    const isSettled = features.get(shorthand, word) ?? takers.every((name) => words?.has(name));
    if (isSettled || !takers.some((name) => features.get(name, word))) continue;
    const histories = takers.map((name) => features.get(name, word) ?? features.get(name, ITSELF) ?? nowhere);
    features.set(shorthand, word, unionOf(histories));
  }
}
