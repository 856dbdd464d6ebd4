/** The support table, read by need. */
import { ANYWHERE, featureKey, formOf, ITSELF, readCell } from '../../../grammar/support/table.js';
import type { FormKind, Span, SupportTable } from '../../../grammar/support/table.js';
import { loadSupportTable } from '../../platform/on-demand.js';

export interface Feature {
  scope: string;
  word: string;
  /** Features with the same history share a row. */
  row: number;
}

export interface Form extends Feature {
  kind: FormKind;
  syntax: string;
}

export interface Scope {
  words: Map<string, Feature>;
  forms: Form[];
}

let table: SupportTable | undefined;
export const supportTable = (): SupportTable => (table ??= loadSupportTable());

const scopes = new Map<string, Scope>();

export function scopeOf(name: string): Scope | undefined {
  const all = supportTable().scopes;
  if (!Object.hasOwn(all, name)) return undefined;
  let scope = scopes.get(name);
  if (!scope) scopes.set(name, (scope = readScope(name, all[name]?.split('\t') ?? [])));
  return scope;
}

function readScope(name: string, cells: string[]): Scope {
  const scope: Scope = { words: new Map(), forms: [] };
  for (let at = 0; at < cells.length; at += 2) {
    const feature = { scope: name, word: cells[at] ?? '', row: Number(cells[at + 1]) };
    const form = formOf(feature.word);
    if (form) scope.forms.push({ ...feature, ...form });
    else scope.words.set(feature.word, feature);
  }
  return scope;
}

export const featureOf = (scope: string, word: string): Feature | undefined => scopeOf(scope)?.words.get(word);

/** What the outermost scope says of a word holds, as that one knows most about the place. */
export function findFeature(around: readonly Scope[], word: string): Feature | undefined {
  for (const { words } of around) {
    const feature = words.get(word);
    if (feature) return feature;
  }
  return featureOf(ANYWHERE, word);
}

/** The spans of each browser that has a feature, in the order of the table's `browsers`. */
export const historyOf = ({ row }: Feature): Span[][] => (supportTable().rows[row] ?? []).map(readCell);

/** The prefixed and former names of a feature. */
export function twinsOf({ scope, word }: Feature): { name: string; feature: Feature }[] {
  return (supportTable().twins[featureKey(scope, word)] ?? []).flatMap((name) => {
    const feature = word ? featureOf(scope, name) : featureOf(scope.replace(/\S+$/, name), word);
    return feature ? [{ name, feature }] : [];
  });
}

let standardNames: Map<string, string[]> | undefined;

/** The properties that this is a prefixed or former name of. */
export function standardNamesOf(property: string): string[] {
  if (!standardNames) {
    standardNames = new Map();
    for (const [key, twins] of Object.entries(supportTable().twins)) {
      const [scope = '', word] = key.split('\t');
      if (word !== ITSELF || scope.startsWith('@')) continue;
      for (const twin of twins) standardNames.set(twin, [...(standardNames.get(twin) ?? []), scope]);
    }
  }
  return standardNames.get(property) ?? [];
}
