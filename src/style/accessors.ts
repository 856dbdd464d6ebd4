/** `style.marginTop`, `style['margin-top']` and `style.cssFloat`. */
import type { PropertyName } from '../../grammar/generated/property-names.js';
import { isProperty } from '../../grammar/terms/terms.js';
import { standardGrammar } from '../engine/match/grammar.js';

type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

export type Accessors = Record<
  PropertyName | CamelCase<PropertyName> | Uncapitalize<CamelCase<PropertyName>> | 'cssFloat',
  string
>;

interface Host {
  getPropertyValue(property: string): string;
  setProperty(property: string, value: string): void;
}

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** A prefixed property is both `WebkitTransform` and `webkitTransform`. */
const spellingsOf = (name: string): string[] => [
  name,
  camelCase(name),
  camelCase(name.replace(/^-/, '')),
  ...(name === 'float' ? ['cssFloat'] : []),
];

/** A base class with an accessor for each spelling of each property. */
export function withAccessors(): new () => Accessors {
  class PropertyAccessors {}
  for (const property of standardGrammar.keys().filter(isProperty)) {
    for (const spelling of new Set(spellingsOf(property))) {
      Object.defineProperty(PropertyAccessors.prototype, spelling, {
        configurable: true,
        enumerable: true,
        get(this: Host) {
          return this.getPropertyValue(property);
        },
        set(this: Host, value: string) {
          this.setProperty(property, value);
        },
      });
    }
  }
  return PropertyAccessors as new () => Accessors;
}
