/** Builds and takes apart matches. */
import type { ComponentValue } from '../syntax/component-values.js';
import type { Match, Part, ProductionMatch } from './value.js';

export function production(name: string, body: Match | undefined, from?: ComponentValue): ProductionMatch {
  return { kind: 'production', name, body, from };
}

export function concat(left: Match | undefined, right: Match | undefined): Match | undefined {
  return left && right ? { kind: 'pair', left, right } : (left ?? right);
}

export function partsOf(match: Match | undefined): Part[] {
  if (!match) return [];
  return match.kind === 'pair' ? collectBackwards(match, []).reverse() : [match];
}

/** A list leans left, so that side is a loop. The right side is only as deep as the grammar. */
function collectBackwards(match: Match, parts: Part[]): Part[] {
  let rest = match;
  for (; rest.kind === 'pair'; rest = rest.left) collectBackwards(rest.right, parts);
  parts.push(rest);
  return parts;
}
