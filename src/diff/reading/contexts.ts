/** What stands around a rule: its conditions, its scopes and its layer. Both stylesheets share one object for each. */
import { entryOf } from '../../engine/model/groups.js';
import { printName } from '../../engine/print/tokens.js';
import { isReservedWord } from '../../engine/model/reserved-words.js';
import { isDelimiter, splitAtCommas } from '../../engine/syntax/component-values.js';
import type { ComponentValue } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import type { Test } from './conditions.js';

export interface Context {
  /** Short, and equal only for the same context. */
  key: string;
  tests: Test[];
  /** The names of the layer and of those around it, each after a slash. */
  layer: string;
  /** The `@scope` rules, outermost first. */
  scope: string;
}

export class Contexts {
  readonly #known = new Map<string, Context>();
  readonly #shortTexts = new Map<string, string>();

  get top(): Context {
    return this.#of([], '', '');
  }

  /** Conditions that are nested mean the same in any order. */
  within(outer: Context, { tests = [], layer = '', scope = '' }: Partial<Context>): Context {
    return this.#of([...outer.tests, ...tests], outer.layer + layer, outer.scope + scope);
  }

  withoutTests({ layer, scope }: Context): Context {
    return this.#of([], layer, scope);
  }

  /** Gives a short text that stands for a long one, in both stylesheets. */
  readonly shorten = (text: string): string =>
    entryOf(this.#shortTexts, text, () => `<${String(this.#shortTexts.size)}>`);

  #of(tests: Test[], layer: string, scope: string): Context {
    const key = this.shorten([layer, scope, ...[...new Set(tests.map((test) => test.key))].sort()].join('\n'));
    return entryOf(this.#known, key, () => ({ key, tests, layer, scope }));
  }
}

/** The names in the prelude of `@layer`, each as its parts. Nothing if browsers would drop the rule. */
export function layerNamesIn(prelude: string): string[][] | undefined {
  const components = componentsOf(prelude);
  if (!components) return undefined;
  const isInPlace = (part: ComponentValue, index: number, name: ComponentValue[]): boolean =>
    (index % 2 === 0 ? part.kind === 'ident' && !isReservedWord(part.name) : isDelimiter(part, '.')) &&
    (name[index - 1]?.end ?? part.start) === part.start;
  const names = components.length > 0 ? splitAtCommas(components) : [];
  if (!names.every((name) => name.length % 2 === 1 && name.every(isInPlace))) return undefined;
  return names.map((name) => name.filter(({ kind }) => kind === 'ident').map(({ text }) => printName(text)));
}
