/** Added grammar, cut into single entries that can each be taken or left. */
import type { ValueOptions } from '../engine/options.js';

export type AddedSyntax = {
  [Name in 'propertiesSyntax' | 'typesSyntax' | 'descriptorsSyntax' | 'units']: NonNullable<ValueOptions[Name]>;
};

/** `text` is a grammar, or one unit of the dimension `name`. Only a descriptor has an `atRule`. */
export interface Part {
  option: keyof AddedSyntax;
  atRule?: string;
  name: string;
  text: string;
}

export function partsOf({ propertiesSyntax, typesSyntax, descriptorsSyntax, units }: AddedSyntax): Part[] {
  const cut = (option: Part['option'], entries: Record<string, string | readonly string[]>, atRule?: string): Part[] =>
    Object.entries(entries).flatMap(([name, texts]) => [texts].flat().map((text) => ({ option, atRule, name, text })));
  return [
    ...cut('typesSyntax', typesSyntax),
    ...cut('propertiesSyntax', propertiesSyntax),
    ...Object.entries(descriptorsSyntax).flatMap(([atRule, entries]) => cut('descriptorsSyntax', entries, atRule)),
    ...cut('units', units),
  ].filter(({ text }) => typeof text === 'string');
}

export function joinParts(parts: Part[]): AddedSyntax {
  const record = <Value>(): Record<string, Value> => Object.create(null) as Record<string, Value>;
  const joined = {
    propertiesSyntax: record<string>(),
    typesSyntax: record<string>(),
    descriptorsSyntax: record<Record<string, string>>(),
    units: record<string[]>(),
  };
  for (const { option, atRule = '', name, text } of parts) {
    if (option === 'units') (joined.units[name] ??= []).push(text);
    else if (option === 'descriptorsSyntax') (joined.descriptorsSyntax[atRule] ??= record())[name] = text;
    else joined[option][name] = text;
  }
  return joined;
}
