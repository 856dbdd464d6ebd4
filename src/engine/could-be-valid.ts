import type { Settings } from './canonical/settings.js';
import { judge } from './judge.js';
import { isKnownFunction, isPlatformLength, reasonToSkipMismatch } from './match/foreign.js';
import type { Entry } from './match/grammar.js';
import { Run } from './match/run.js';
import { holdsSubstitution, isSubstitution } from './match/substitution.js';
import { toleratedEntries } from './match/tolerated.js';
import { couldMatch } from './match/wildcards.js';
import type { Memory } from './match/wildcards.js';
import { cssWideKeywords } from './model/reserved-words.js';
import { walkComponents } from './syntax/component-values.js';
import type { ComponentValue } from './syntax/component-values.js';
import { LimitExceeded } from './syntax/limits.js';
import { parseComponents } from './syntax/parse.js';

/** Whether any values of its `var()` and other substitutions would keep a value from being invalid. Doubt says yes. */
export function couldBeValid(entry: Entry, source: string, settings: Settings, memory: Memory = new Map()): boolean {
  const { grammar, units } = settings;
  try {
    const parsed = parseComponents(source);
    const { components } = parsed;
    if (!components.some(holdsSubstitution)) return judge(entry, source, settings).status !== 'invalid';
    const fits = (candidate: Entry): boolean =>
      couldMatch(candidate, components, { grammar, memory, run: new Run(source, units, true) });
    const [word, ...others] = components.filter((component) => !isSubstitution(component));
    return (
      [entry, ...toleratedEntries(entry, grammar)].some(fits) ||
      (word?.kind === 'ident' && others.length === 0 && cssWideKeywords.has(word.name)) ||
      reasonToSkipMismatch(parsed) !== undefined ||
      [...walkComponents(components)].some(isForeign)
    );
  } catch (error) {
    if (error instanceof LimitExceeded) return true;
    throw error;
  }
}

const isForeign = (component: ComponentValue): boolean =>
  component.kind === 'function'
    ? !isKnownFunction(component.name) && !isSubstitution(component)
    : isPlatformLength(component);
