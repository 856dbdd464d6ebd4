/** Finds the place in the grammar of each feature of @mdn/browser-compat-data that is named as a word of it. */
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { ANYWHERE, CSS_WIDE, ITSELF } from '../table.js';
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
    // Where a name of the author's can stand, a keyword that a browser does not know is read as one.
    const takesAnyName = words?.has('<custom-ident>') && !vocabulary.definitions.get(scope)?.longhands;
    for (const [name, child] of childrenOf(node)) {
      if (isContext(name)) readWords(scope, child, words);
      const word = readingsOf(name).find((reading) => words?.has(reading));
      if (word && child.__compat && !(takesAnyName && /^[\w-]+$/.test(word))) features.add(scope, word, child.__compat);
    }
  }

  function readProperty(key: string, node: Identifier): void {
    if (node.__compat) features.add(key, ITSELF, node.__compat);
    for (const [name, child] of childrenOf(node))
      if (isContext(name) && child.__compat) features.add(key, ITSELF, child.__compat);
    readWords(key, node);
  }

  /** A name that is both, such as `color`, is the type at the top of the data and the function further down. */
  function readType(name: string, node: Identifier, isTop: boolean): void {
    const [call, type] = [`${name.toLowerCase()}()`, `<${name}>`];
    const isFunction = vocabulary.hasFunction(call) && !(isTop && vocabulary.definitions.has(type));
    if (isFunction && node.__compat) features.add(ANYWHERE, call, node.__compat);
    const words = vocabulary.wordsOf(isFunction ? call : type);
    readWords(isFunction ? call : type, node, new Set([...(words ?? [])].filter((word) => /^[\w-]+$/.test(word))));
    if (!isFunction) for (const [inner, child] of childrenOf(node)) readType(inner, child, false);
  }

  for (const [name, node] of childrenOf(css.properties)) readProperty(name, node);
  for (const [rule, descriptors] of childrenOf(css['at-rules'])) {
    for (const [name, node] of childrenOf(descriptors))
      if (vocabulary.definitions.has(`@${rule} ${name}`)) readProperty(`@${rule} ${name}`, node);
  }
  // The data's `shape` is the rect() of `clip`, not the function of that name.
  for (const [name, node] of childrenOf(css.types)) if (name !== 'shape') readType(name, node, true);
  for (const [name, { __compat }] of childrenOf(css.types?.global_keywords))
    if (__compat) features.add(CSS_WIDE, name, __compat);
  return features;
}
