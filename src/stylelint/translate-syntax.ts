/**
 * Takes over grammar that was written for the core rule. That may name css-tree's types, change a built-in one, or
 * have a fault that no value has met yet. None of this may cost the user the rest of the check.
 */
import { primitiveTypes } from '../../grammar/terms/terms.js';
import { standardDefinition } from '../engine/match/grammar.js';
import { readOptions } from '../engine/options.js';
import { acceptedWith, hasType, syntaxOfType } from './css-tree.js';
import type { DeclarationTest } from './css-tree.js';
import { joinParts, partsOf } from './syntax-parts.js';
import type { AddedSyntax, Part } from './syntax-parts.js';

export interface Translation {
  /** What the engine can read. */
  syntax: AddedSyntax;
  /** Whether the rest is what makes a declaration valid for the core rule. */
  isExcused: DeclarationTest;
}

export function translateSyntax(written: AddedSyntax): Translation {
  const parts = partsOf(written);
  const readable = readableOf(withBorrowedTypes(parts));
  const understood = parts.filter((part) => readable.includes(part) && !changesForeignType(part));
  const [acceptsAll, acceptsUnderstood] = [acceptedWith(parts), acceptedWith(understood)];
  return {
    syntax: joinParts(readable),
    isExcused: (...declaration) =>
      understood.length < parts.length && acceptsAll(...declaration) && !acceptsUnderstood(...declaration),
  };
}

const isOurType = (name: string): boolean =>
  primitiveTypes.some((type) => type === name) || standardDefinition(`<${name}>`)?.term !== undefined;

/** No grammar of ours leads to such a type, so the change would have no effect. */
const changesForeignType = ({ option, name }: Part): boolean =>
  option === 'typesSyntax' && !isOurType(name) && hasType(name);

/** Adds the definition of each type that is named, however indirectly, and that our tables lack. */
function withBorrowedTypes(parts: Part[]): Part[] {
  const all = parts.filter((part) => !(changesForeignType(part) && part.text.trimStart().startsWith('|')));
  const defined = new Set(all.filter(({ option }) => option === 'typesSyntax').map(({ name }) => name));
  for (const part of all) {
    for (const [, name = ''] of part.text.matchAll(/<([\w-]+(?:\(\))?)/g)) {
      if (defined.has(name) || isOurType(name)) continue;
      defined.add(name);
      const text = syntaxOfType(name) ?? standardDefinition(`<${name}>`)?.syntax;
      if (text !== undefined) all.push({ option: 'typesSyntax', name, text });
    }
  }
  return all;
}

function canRead(parts: Part[]): boolean {
  try {
    readOptions(joinParts(parts));
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** A part may need a later one, so those left over are tried again for as long as any gets in. */
function readableOf(parts: Part[]): Part[] {
  if (canRead(parts)) return parts;
  const readable: Part[] = [];
  for (let count = -1; count < readable.length;) {
    count = readable.length;
    for (const part of parts) if (!readable.includes(part) && canRead([...readable, part])) readable.push(part);
  }
  return readable;
}
