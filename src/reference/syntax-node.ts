/** A grammar as a tree, in the order and spelling of its text. https://drafts.csswg.org/css-values-4/#value-defs */
export type SyntaxNode =
  /** `auto` */
  | { kind: 'keyword'; name: string }
  /** `,`, `/` or `'+'`, without the quotes. */
  | { kind: 'literal'; text: string }
  /** `<length [0,∞]>` or `<rgb()>`. The name has its angle brackets. An infinite bound is left out. */
  | { kind: 'type'; name: string; min?: Bound; max?: Bound }
  /** `<'margin-top'>`, named `margin-top`. */
  | { kind: 'property'; name: string }
  /** `fit-content( … )`, named `fit-content`. */
  | { kind: 'function'; name: string; body: SyntaxNode }
  /** `( … )` or `'[' … ']'`: brackets that are written in the value. */
  | { kind: 'block'; opener: '(' | '['; body: SyntaxNode }
  /** All in order, all in any order, one or more in any order, or exactly one. */
  | { kind: 'group'; combinator: ' ' | '&&' | '||' | '|'; children: SyntaxNode[] }
  /** `?`, `*`, `+`, `#` or `{1,4}`. An infinite `max` is left out. */
  | { kind: 'multiplier'; min: number; max?: number; commas: boolean; body: SyntaxNode }
  /** `[ … ]!` */
  | { kind: 'non-empty'; body: SyntaxNode }
  /** `<boolean-expr[ … ]>` */
  | { kind: 'boolean-expression'; body: SyntaxNode };

/** One end of a range, inclusive. The unit may be empty. */
export interface Bound {
  value: number;
  unit: string;
}

export type ReferenceNode = Extract<SyntaxNode, { kind: 'type' | 'property' }>;

export function referencesIn(node: SyntaxNode): ReferenceNode[] {
  if (node.kind === 'type' || node.kind === 'property') return [node];
  if (node.kind === 'group') return node.children.flatMap(referencesIn);
  return 'body' in node ? referencesIn(node.body) : [];
}
