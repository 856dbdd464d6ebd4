/** What css-tree, on which the core rule is built, makes of added grammar. */
import { definitionSyntax, fork, lexer } from 'css-tree';
import type { Lexer } from 'css-tree';
import { joinParts } from './syntax-parts.js';
import type { Part } from './syntax-parts.js';

/** `atRule` is the name of the at-rule that directly holds the declaration. */
export type DeclarationTest = (property: string, value: string, atRule?: string) => boolean;

export function parses(syntax: string): boolean {
  try {
    definitionSyntax.parse(syntax.replace(/^\s*\|/, ''));
    return true;
  } catch {
    return false;
  }
}

export const hasType = (name: string): boolean => Boolean(lexer.getType(name));

/** Nothing for a type that css-tree lacks, or matches with code. */
export function syntaxOfType(name: string): string | undefined {
  const syntax = lexer.getType(name)?.syntax;
  return syntax ? definitionSyntax.generate(syntax) : undefined;
}

function lexerWith(parts: Part[]): Lexer {
  const { propertiesSyntax, typesSyntax, descriptorsSyntax, units } = joinParts(parts);
  const atrules = Object.entries(descriptorsSyntax).map(([name, descriptors]) => [name, { descriptors }] as const);
  // A list of units would replace css-tree's own.
  const { units: builtIn } = lexer as Lexer & { units: Record<string, string[] | undefined> };
  const allUnits = Object.entries(units).map(([type, added]) => [type, (builtIn[type] ?? []).concat(added)] as const);
  return fork({
    properties: propertiesSyntax,
    types: typesSyntax,
    atrules: Object.fromEntries(atrules),
    units: Object.fromEntries(allUnits),
  }).lexer;
}

export function acceptedWith(parts: Part[]): DeclarationTest {
  let forked: Lexer | undefined;
  return (property, value, atRule) => {
    try {
      forked ??= lexerWith(parts);
      const isDescriptor = atRule !== undefined && !forked.checkAtruleDescriptorName(atRule, property);
      const { error } = isDescriptor
        ? forked.matchAtruleDescriptor(atRule, property, value)
        : forked.matchProperty(property, value);
      return !error;
    } catch {
      // css-tree finds a fault in a grammar only when a value leads it there.
      return false;
    }
  };
}
