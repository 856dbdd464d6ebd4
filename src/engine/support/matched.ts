/** Walks a match for the features that it uses. The grammar says what each part is, and in which scopes it stands. */
import { ITSELF } from '../../../grammar/support/table.js';
import type { Grammar } from '../match/grammar.js';
import { partsOf } from '../model/match.js';
import type { Calculation, Match, MathNode, ProductionMatch, Value } from '../model/value.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { featureOf, findFeature, scopeOf } from './features.js';
import type { Feature, Scope } from './features.js';
import { findForm } from './forms.js';
import type { Text } from './forms.js';
import { addArithmetic, addMathWords, childNodes, unitOf } from './math.js';
import type { Uses } from './uses.js';

export interface Context extends Text {
  uses: Uses;
  grammar: Grammar;
  /** What is known of the standard properties does not hold for a prefixed name. */
  isPrefixed: boolean;
}

export interface Place {
  /** From the property or the nearest function inwards. */
  scopes: readonly Scope[];
  /** The component values of that property or function. */
  siblings: ComponentValue[];
  /** The longhands of the nearest property. */
  longhands?: string[];
  /** The longhand that this part of a shorthand sets, which a word needs where nothing else is known of it. */
  longhand?: Feature;
}

/** `match` is the body of a production, and `place` is inside that production. */
export function addMatched(match: Match | undefined, place: Place, context: Context): void {
  for (const part of partsOf(match)) {
    if (part.kind !== 'production') addValue(part, place, context);
    else if (part.from) addFunction(part, part.from, place, context);
    else addProduction(part, place, context);
  }
}

function addWord(word: string, range: Range, { scopes, longhand }: Place, { uses }: Context): void {
  if (!uses.addWord(scopes, word, range)) uses.add(longhand, range);
}

function addValue(value: Value, place: Place, context: Context): void {
  const { kind, from } = value;
  if (kind === 'math') return addCalculation(value, place, context);
  if (!from || kind === 'separator') return;
  const type = kind === 'numeric' ? typeOfUnit(value.unit, context) : `<${kind}>`;
  addWord(kind === 'keyword' ? value.name : type, from, place, context);
  context.uses.addLiteral(place.scopes, from);
}

const typeOfUnit = (unit: string, { units }: Text): string =>
  `<${unit === '%' ? 'percentage' : (units.get(unit) ?? 'number')}>`;

function addCalculation({ root, range, from }: Calculation, place: Place, context: Context): void {
  const { uses } = context;
  addWord(typeOfUnit(unitOf(root), context), range, place, context);
  if (from) uses.addWord(place.scopes, `${from.name}()`, from);
  addMathWords(uses, from?.children ?? within(range, place.siblings));
  addArithmetic(uses, root, range);
  const addOperands = (node: MathNode): void => {
    if (node.kind === 'operand') addMatched(node.match, { scopes: place.scopes, siblings: [] }, context);
    childNodes(node).forEach(addOperands);
  };
  addOperands(root);
}

function addFunction({ name, body }: ProductionMatch, from: ComponentValue, place: Place, context: Context): void {
  const word = name.toLowerCase();
  const scope = scopeOf(word);
  addWord(word, from, place, context);
  addForms(scope, () => from.children, context);
  addMatched(body, { scopes: scope ? [scope] : [], siblings: from.children }, context);
}

function addProduction(match: ProductionMatch, outer: Place, context: Context): void {
  const { name, body } = match;
  const isType = name.startsWith('<');
  const scope = isType || !context.isPrefixed ? scopeOf(name) : undefined;
  const place = scope ? { ...outer, scopes: [...outer.scopes, scope] } : isType ? outer : { ...outer };
  if (!isType) {
    if (scope && outer.longhands?.includes(name)) place.longhand = featureOf(name, ITSELF);
    place.longhands = context.grammar.find(name)?.definition.longhands;
  }
  const feature = findFeature(outer.scopes, name);
  if (feature) context.uses.add(feature, rangeOfMatch(match));
  if (scope) addForms(scope, () => within(rangeOfMatch(match), outer.siblings), context);
  addMatched(body, place, context);
}

export function addForms(scope: Scope | undefined, partsOfScope: () => ComponentValue[], context: Context): void {
  let parts: ComponentValue[] | undefined;
  for (const form of scope?.forms ?? []) {
    if (!context.uses.matters(form)) continue;
    parts ??= partsOfScope();
    const range = parts.length > 0 ? findForm(form, parts, context) : undefined;
    if (range) context.uses.add(form, range);
  }
}

/** A production need not have its parts in the order of the text. */
function rangeOfMatch(match: Match | undefined, range: Range = { start: Infinity, end: 0 }): Range {
  for (const part of partsOf(match)) {
    const own = part.kind === 'math' ? part.range : part.from;
    if (own) Object.assign(range, { start: Math.min(range.start, own.start), end: Math.max(range.end, own.end) });
    else if (part.kind === 'production') rangeOfMatch(part.body, range);
  }
  return range;
}

/** By bisection, as each item of a long list asks for its own. */
function within({ start, end }: Range, siblings: ComponentValue[]): ComponentValue[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, siblings.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((siblings[middle]?.start ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return siblings.slice(firstFrom(start), firstFrom(end));
}
