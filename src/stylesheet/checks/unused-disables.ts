/** The disable comments that keep nothing back. Ask once the stylesheet has been checked and respelled. */
import type { Root } from 'postcss';
import type { Diagnostic } from '../nodes/diagnostic.js';
import type { Stylesheet } from '../stylesheet.js';
import type { Directive } from '../surroundings/directives.js';
import type { Policy } from './index.js';

export interface UnusedDisable {
  root: Root;
  diagnostic: Diagnostic;
}

export function unusedDisables(stylesheet: Stylesheet, { severity: byDefault, acceptance }: Policy): UnusedDisable[] {
  const { configuration, pieces, usedDirectives, path } = stylesheet;
  const code = 'unused-disable';
  const severity = configuration.reportUnusedDisables ? configuration.severityOf(code, byDefault) : undefined;
  if (!severity || configuration.strictness === 'off' || (path && configuration.isIgnored?.(path))) return [];
  // The comments of a page or a script are over all its pieces.
  const roots = new Map<Directive, Root>();
  const [first] = pieces;
  if (first) for (const directive of first.outerDirectives?.all ?? []) roots.set(directive, first.root);
  for (const { root } of pieces)
    for (const directive of stylesheet.around(root).directives.own) roots.set(directive, root);
  return [...roots]
    .filter(([directive]) => !usedDirectives.has(directive))
    .map(([{ kind, comment }, root]): UnusedDisable => {
      const message = `This "canonical-values-${kind}" comment disables nothing, and can go.`;
      return { root, diagnostic: { code, severity, message, ...comment, edits: [], value: kind } };
    })
    .filter(({ diagnostic }) => !acceptance?.accepts(diagnostic, path));
}
