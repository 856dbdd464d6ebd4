/** The comments that switch the plugin off. */
import type { Comment, Container, Declaration } from 'postcss';

export const DIRECTIVE_PREFIX = 'canonical-values-';

const directiveOf = ({ text }: Comment): string | undefined =>
  /^!?\s*canonical-values-(disable-next|disable|enable)(?:\s|$)/.exec(text)?.[1];

export function disabledDeclarations(root: Container): Set<Declaration> {
  const disabled = new Set<Declaration>();
  let isInRegion = false;
  let skipsNext = false;
  root.walk((node) => {
    if (node.type === 'decl') {
      if (isInRegion || skipsNext) disabled.add(node);
      skipsNext = false;
    } else if (node.type === 'comment') {
      const directive = directiveOf(node);
      if (directive === 'disable-next') skipsNext = true;
      else if (directive) isInRegion = directive === 'disable';
    }
  });
  return disabled;
}
