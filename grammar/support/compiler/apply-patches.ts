import { isDeepStrictEqual } from 'node:util';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { Analyzer } from '../../terms/analyze.js';
import { readSyntax } from '../../terms/read-syntax.js';
import { list } from '../patches/patch.js';
import type { SupportPatch } from '../patches/patch.js';
import { ANYWHERE, formKinds, formWord, IN_MATH, ITSELF, RULES, specialWords, VENDORS } from '../table.js';
import type { Features } from './features.js';
import { historiesOf, withVersions } from './history.js';
import type { History } from './history.js';
import type { Vocabulary } from './vocabulary.js';

/** The engine reads these scopes without a grammar. */
const openScopes = new Set([ANYWHERE, IN_MATH, RULES, VENDORS]);

/** Throws on a patch that dangles or changes nothing. */
export function applyPatches(
  features: Features,
  patches: SupportPatch[],
  data: CompatData,
  vocabulary: Vocabulary,
): void {
  for (const patch of patches) {
    const { like, since = {}, twin, reason } = patch;
    const model = like === undefined ? undefined : historyAt(like, data, patch);
    for (const scope of [patch.of].flat()) {
      for (const word of wordsOf(patch, scope, vocabulary)) {
        const before = features.get(scope, word);
        if (!twin) features.set(scope, word, withVersions(model ?? before, since, data.browsers));
        const isNews = twin
          ? features.addTwin(scope, word, twin)
          : !isDeepStrictEqual(before, features.get(scope, word));
        if (!isNews) throw new Error(`A support patch no longer changes ${`${scope} ${word}`.trim()}: ${reason}`);
      }
    }
  }
}

function historyAt(path: string, { css }: CompatData, { reason, unparsed }: SupportPatch): History | undefined {
  const statement = path.split('.').reduce<Identifier | undefined>((node, name) => node?.[name], css)?.__compat;
  if (!statement) throw new Error(`A support patch follows css.${path}, which the data lacks: ${reason}`);
  return historiesOf(ITSELF, statement, unparsed).get(ITSELF);
}

/** Units, constants and prefixes are no part of the grammar, so only functions and types can be looked up. */
function isAnyWord(word: string, vocabulary: Vocabulary): boolean {
  if (word.endsWith('()')) return vocabulary.hasFunction(word);
  return !word.startsWith('<') || vocabulary.definitions.has(word) || Object.values(specialWords).includes(word);
}

function wordsOf(patch: SupportPatch, scope: string, vocabulary: Vocabulary): string[] {
  const known = vocabulary.wordsOf(scope);
  const words = patch.words === undefined ? [] : list(patch.words);
  const isKnown = (word: string): boolean =>
    openScopes.has(scope) ? scope === RULES || isAnyWord(word, vocabulary) : known?.has(word) === true;
  const dangling = known || openScopes.has(scope) ? words.find((word) => !isKnown(word)) : ITSELF;
  if (dangling !== undefined)
    throw new Error(`A support patch names ${`${scope} ${dangling}`.trim()}, which the grammar lacks: ${patch.reason}`);

  for (const kind of formKinds) {
    const syntax = patch[kind]?.replace(/\s+/g, ' ');
    if (syntax === undefined) continue;
    new Analyzer((key) => vocabulary.definitions.get(key)).analyze(readSyntax(syntax));
    words.push(formWord(kind, syntax));
  }
  return words.length > 0 ? words : [ITSELF];
}
