/** The features that are known so far, and their histories. */
import type { CompatStatement } from '@mdn/browser-compat-data';
import { featureKey, ITSELF } from '../table.js';
import { historiesOf, nowhere, unionOf } from './history.js';
import type { History } from './history.js';

export class Features {
  readonly scopes = new Map<string, Map<string, History>>();
  readonly twins = new Map<string, string[]>();

  get(scope: string, word: string): History | undefined {
    return this.scopes.get(scope)?.get(word);
  }

  set(scope: string, word: string, history: History): void {
    this.scopes.set(scope, (this.scopes.get(scope) ?? new Map<string, History>()).set(word, history));
  }

  /** Takes in a feature of the data under all its names. What the data lists twice is there as soon as either is. */
  add(scope: string, word: string, statement: CompatStatement): void {
    const name = word === ITSELF ? scope.replace(/^@\S+ /, '') : word.replace('()', '');
    const histories = historiesOf(name, statement);
    for (const [spelling, history] of histories) {
      // A prefix that the property has too is the property's: there is `-ms-touch-action: none`, and no `-ms-none`.
      const prefixed = spelling.slice(0, -name.length) + scope;
      if (
        word !== ITSELF &&
        spelling.endsWith(`-${name}`) &&
        this.twins.get(featureKey(scope, ITSELF))?.includes(prefixed)
      ) {
        this.set(prefixed, word, unionOf([histories.get(name) ?? nowhere, history]));
        continue;
      }
      const [ownScope, ownWord] =
        word === ITSELF ? [scope.slice(0, -name.length) + spelling, word] : [scope, word.replace(name, spelling)];
      this.set(ownScope, ownWord, unionOf([this.get(ownScope, ownWord) ?? nowhere, history]));
      if (spelling !== name) this.addTwin(scope, word, ownWord || spelling);
    }
  }

  /** Tells whether the name is new. */
  addTwin(scope: string, word: string, name: string): boolean {
    const key = featureKey(scope, word);
    const names = this.twins.get(key) ?? [];
    if (names.includes(name)) return false;
    this.twins.set(key, [...names, name]);
    return true;
  }
}
