/** https://drafts.csswg.org/css-syntax-3/#component-value */
import * as bits from '../../../grammar/terms/first-tokens.js';

/** Offsets into the value, the end exclusive. */
export interface Range {
  start: number;
  end: number;
}

export type ComponentKind =
  'ident' | 'function' | 'numeric' | 'string' | 'url' | 'hash' | 'block' | 'delimiter' | 'bad';

const noChildren: ComponentValue[] = [];

/** One shape for every kind, which keeps the matcher's property reads fast. */
export class ComponentValue {
  /** For an identifier or function, `text` in lower case. For a numeric, its unit in lower case, `%` or nothing. */
  name = '';
  number = 0;
  isInteger = false;
  children = noChildren;

  constructor(
    readonly kind: ComponentKind,
    /** What it says, with escapes decoded. A block has its opening bracket. */
    readonly text: string,
    /** Its bits in a first-token set. */
    public bits: number,
    readonly start: number,
    public end: number,
  ) {}
}

export interface ParsedValue {
  source: string;
  components: ComponentValue[];
  hasComment: boolean;
}

export const isDelimiter = (component: ComponentValue | undefined, text: string): boolean =>
  component?.kind === 'delimiter' && component.text === text;

export const rangeOf = (components: ComponentValue[]): Range => ({
  start: components[0]?.start ?? 0,
  end: components.at(-1)?.end ?? 0,
});

export function* walkComponents(components: ComponentValue[]): Generator<ComponentValue> {
  const pending = components.toReversed();
  for (let component = pending.pop(); component; component = pending.pop()) {
    yield component;
    for (const child of component.children.toReversed()) pending.push(child);
  }
}

export function splitAtCommas(components: ComponentValue[]): ComponentValue[][] {
  const items: ComponentValue[][] = [[]];
  for (const component of components) {
    if (isDelimiter(component, ',')) items.push([]);
    else items.at(-1)?.push(component);
  }
  return items;
}

/** An identifier or a function. `name` is its text in lower case. */
export function named(
  kind: 'ident' | 'function',
  text: string,
  name: string,
  start: number,
  end: number,
): ComponentValue {
  const first = kind === 'ident' ? bits.ANY_IDENT | bits.keywordBit(name) : bits.ANY_FUNCTION | bits.functionBit(name);
  const component = new ComponentValue(kind, text, first, start, end);
  component.name = name;
  return component;
}
