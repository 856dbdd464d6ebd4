/** Finds the place in the grammar of each feature of @mdn/browser-compat-data that is named as a word of it. */
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { ANYWHERE, CSS_WIDE, ITSELF, SUPPORTS_RULE } from '../table.js';
import { Features } from './features.js';
import type { Vocabulary } from './vocabulary.js';

const childrenOf = (node: Identifier | undefined): [string, Identifier][] =>
  Object.entries(node ?? {}).flatMap(([name, child]) => (name === '__compat' ? [] : [[name, child as Identifier]]));

/** The data splits some properties by the layout that they act in, which a parser does not know. */
const isContext = (name: string): boolean => /^context_|_context$/.test(name);

/** The words that the name of a feature may stand for, likeliest first. */
function readingsOf(feature: string): string[] {
  const name = feature.toLowerCase().replace(/^percentages$/, 'percentage');
  if (name.endsWith('_function')) return [name.replace('_function', '()')];
  return [name, `${name}()`, `<${name}>`];
}

export function readData({ css }: CompatData, vocabulary: Vocabulary): Features {
  const features = new Features();

  function readWords(scope: string, node: Identifier, words = vocabulary.wordsOf(scope)): void {
    for (const [name, child] of childrenOf(node)) {
      if (isContext(name)) readWords(scope, child, words);
      const word = readingsOf(name).find((reading) => words?.has(reading));
      if (word && child.__compat) features.add(scope, word, child.__compat);
    }
  }

  function readProperty(key: string, node: Identifier): void {
    if (node.__compat) features.add(key, ITSELF, node.__compat);
    for (const [name, child] of childrenOf(node))
      if (isContext(name) && child.__compat) features.add(key, ITSELF, child.__compat);
    readWords(key, node);
  }

  /** A function has one history in every place. A keyword has it in its type or function only. */
  function readType(scope: string, node: Identifier): void {
    const words = vocabulary.wordsOf(scope);
    if (scope.endsWith('()') && node.__compat) features.add(ANYWHERE, scope, node.__compat);
    for (const [name, child] of childrenOf(node)) {
      const word = name.toLowerCase();
      if (words?.has(`${word}()`)) readType(`${word}()`, child);
      else if (words?.has(word) && child.__compat) features.add(scope, word, child.__compat);
      else if (words?.has(`<${name}>`)) readType(`<${name}>`, child);
    }
  }

  for (const [name, node] of childrenOf(css.properties)) readProperty(name, node);
  for (const [rule, descriptors] of childrenOf(css['at-rules'])) {
    if (rule === 'supports' && descriptors.__compat) features.add(SUPPORTS_RULE, ITSELF, descriptors.__compat);
    for (const [name, node] of childrenOf(descriptors))
      if (vocabulary.definitions.has(`@${rule} ${name}`)) readProperty(`@${rule} ${name}`, node);
  }
  for (const [name, node] of childrenOf(css.types)) {
    if (vocabulary.definitions.has(`<${name}>`)) readType(`<${name}>`, node);
    // The data's `shape` is the rect() of `clip`, and not the function of that name.
    else if (name !== 'shape' && vocabulary.hasFunction(`${name}()`)) readType(`${name}()`, node);
  }
  for (const [name, { __compat }] of childrenOf(css.types?.global_keywords))
    if (__compat) features.add(CSS_WIDE, name, __compat);
  return features;
}
