import type { Draft, Patch } from '../patches/patch.js';
import { Analyzer } from '../terms/analyze.js';
import { readSyntax } from '../terms/read-syntax.js';
import { toleratedKey, walkTerms } from '../terms/terms.js';
import type { Definition } from '../terms/terms.js';
import { applyPatches } from './apply-patches.js';
import { familyOf } from './families.js';
import { readWebref } from './webref.js';
import type { Webref } from './webref.js';

/** Compiles every property, descriptor and feature, and each type that they use. Throws on a dangling reference. */
export function compile(webref: Webref, patches: Patch[], { lenient = false } = {}): Map<string, Definition> {
  const drafts = readWebref(webref);
  applyPatches(drafts, patches, lenient);
  for (const key of drafts.keys()) {
    if (key.startsWith('<') && !key.startsWith('<@')) continue;
    readWithReferences(key, drafts, []);
    if (drafts.has(toleratedKey(key))) readWithReferences(toleratedKey(key), drafts, []);
  }

  const analyzer = new Analyzer((key) => drafts.get(key));
  for (const { term } of drafts.values()) if (term) analyzer.analyze(term);
  for (const draft of drafts.values()) {
    const dangling = [...(draft.longhands ?? []), ...(draft.resetLonghands ?? [])].find((name) => !drafts.has(name));
    if (dangling) throw new Error(`The longhand ${dangling} is not defined`);
    Object.assign(draft, familyOf(draft, drafts), { reserved: undefined, scopes: undefined });
  }
  return drafts;
}

function readWithReferences(key: string, drafts: Map<string, Draft>, users: string[]): void {
  const draft = drafts.get(key);
  if (draft?.term) return;
  if (draft?.aliasOf) draft.syntax = drafts.get(draft.aliasOf)?.syntax;
  if (!draft?.syntax) throw new Error(`${[...users, key].join(' > ')} has no grammar: add a patch for it`);
  try {
    draft.term = readSyntax(draft.syntax);
  } catch (cause) {
    throw new Error(`The grammar of ${key} does not parse: ${String(cause)}`, { cause });
  }
  for (const term of walkTerms(draft.term)) {
    if (term.kind === 'primitive' && term.name === 'custom-ident') term.reserved = draft.reserved;
    if (term.kind !== 'reference') continue;
    term.name = scopedKey(term.name, key, drafts);
    readWithReferences(term.name, drafts, [...users, key]);
  }
}

/** `<rect()>` is one function in `clip`, and another in `<basic-shape>`. */
function scopedKey(key: string, user: string, drafts: Map<string, Draft>): string {
  const prefix = `${key.slice(0, -1)} for `;
  for (const [rival, { scopes }] of drafts) if (scopes?.includes(user) && rival.startsWith(prefix)) return rival;
  return key;
}
