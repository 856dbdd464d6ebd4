/** The declarations that a stylesheet itself puts outside our judgement, by a comment or by a name of CSS Modules. */
import type { Container, Declaration, Document, Input, Root } from 'postcss';
import { usesName, valueNamesOf } from './dialects.js';
import { DIRECTIVE_PREFIX, disabledDeclarations } from './directives.js';

export type Exemption = (declaration: Declaration, value: string) => boolean;

/** Nothing where there is none, which a search of the source text tells much sooner than a walk. */
export function exemptionOf(root: Root | Document): Exemption | undefined {
  const nodes = root.type === 'root' ? root.nodes : root.nodes.flatMap((child) => child.nodes);
  const inputs = new Set<Input | undefined>();
  let last: Input | undefined | null = null;
  for (const { source } of nodes) if (source?.input !== last) inputs.add((last = source?.input));
  const mentions = (text: string): boolean => [...inputs].some((input) => input?.css.includes(text) ?? true);

  const disabled = mentions(DIRECTIVE_PREFIX) ? disabledDeclarations(root as Container) : new Set();
  const names = new Set(mentions('@value') || mentions(':import') ? nodes.flatMap(valueNamesOf) : []);
  if (disabled.size === 0 && names.size === 0) return undefined;
  return (declaration, value) => disabled.has(declaration) || (names.size > 0 && usesName(value, names));
}
