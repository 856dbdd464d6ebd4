/** The features of a value that no grammar matches as a whole, because it has a `var()` or a prefixed word. */
import { ANYWHERE, specialWords, VENDORS } from '../../../grammar/support/table.js';
import { standardGrammar } from '../match/grammar.js';
import type { Entry } from '../match/grammar.js';
import { matchOne } from '../match/matcher.js';
import { Run } from '../match/run.js';
import { holdsSubstitution, isSubstitution } from '../match/substitution.js';
import { production } from '../model/match.js';
import { mathFunctions } from '../model/math-functions.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { featureOf, findFeature, scopeOf } from './features.js';
import type { Scope } from './features.js';
import { findForm } from './forms.js';
import { addMatched } from './matched.js';
import type { Context } from './matched.js';
import { addMathWords } from './math.js';
import { takesNames } from './names.js';
import { prefixOf } from './prefixes.js';

/** The types whose functions mean the same in every place. */
const selfContained = ['<color>', '<gradient>'];

/** A part that the property takes by itself is read as that. Of any other, only the words are looked up. */
export function addUnmatched(entry: Entry, components: ComponentValue[], context: Context): void {
  const scopes = context.isPrefixed ? [] : [scopeOf(entry.key) ?? []].flat();
  for (const component of components) {
    // With the rest unknown, there is no telling that a keyword would not be read as a name.
    if (component.kind === 'ident' && !prefixOf(component.name) && takesNames(entry.term, context.grammar)) continue;
    const isWhole = !holdsSubstitution(component);
    const match = isWhole && matchOne(entry.matcher, component, new Run(context.source, context.units));
    // With no siblings, no form of the property is looked for: the parts around this one are not known.
    if (match) addMatched(production(entry.key, match), { scopes: [], siblings: [] }, context);
    else addLoose(component, scopes, context, entry.key === 'content');
  }
}

function addLoose(component: ComponentValue, scopes: Scope[], context: Context, isContent = false): void {
  const { uses, source, units } = context;
  const { kind, name, children } = component;
  if (kind !== 'ident' && kind !== 'function') {
    for (const child of children) addLoose(child, scopes, context);
    return uses.addLiteral(scopes, component);
  }
  const word = kind === 'function' ? `${name}()` : name;
  uses.add(findFeature(scopes, word) ?? featureOf(VENDORS, prefixOf(name)), component);
  if (kind === 'ident') return;

  if (name.startsWith('--')) uses.add(featureOf(ANYWHERE, specialWords.customFunction), component);
  if (name === 'attr' && (!isContent || children.length > 1))
    uses.add(featureOf(ANYWHERE, specialWords.typedAttr), component);
  // A fallback or a branch may never be used.
  if (isSubstitution(component)) return;

  for (const type of holdsSubstitution(component) ? [] : selfContained) {
    const match = matchOne(standardGrammar.get(type).matcher, component, new Run(source, units));
    if (match) return addMatched(production(type, match), { scopes, siblings: [] }, context);
  }
  const scope = scopeOf(word);
  for (const form of scope?.forms ?? []) {
    const range = form.kind === 'holds' && uses.matters(form) && findForm(form, children, context);
    if (range) uses.add(form, range);
  }
  if (mathFunctions.has(name)) addMathWords(uses, children);
  for (const child of children) addLoose(child, scope ? [scope] : [], context);
}
