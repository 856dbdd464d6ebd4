/** Which targets get a property from another declaration of the same block. */
import type { Container, Declaration } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import type { Grammar } from '../../engine/match/grammar.js';
import type { Browsers } from '../../engine/support/audience.js';
import type { Targets } from '../../engine/targets.js';
import { atRuleOf, isLookalike, writtenValue } from '../nodes/declarations.js';

/** The longhands that a property sets, whatever its prefix or its legacy name. */
function longhandsOf(property: string, grammar: Grammar): string[] {
  const name = property.toLowerCase();
  const bare = (grammar.find(name)?.key ?? name).replace(/^-[a-z]+-/, '');
  const entry = grammar.find(bare);
  return entry?.definition.longhands?.flatMap((longhand) => longhandsOf(longhand, grammar)) ?? [entry?.key ?? bare];
}

export class Fallbacks {
  /** By block and longhand: the targets that take some declaration of it. */
  readonly #takers = new Map<Container, Map<string, Browsers>>();
  readonly #longhands = new Map<string, string[]>();

  constructor(
    private readonly targets: Targets,
    private readonly settings: Settings,
  ) {}

  /** The targets that get every longhand of a declaration from its block, before it or after it. */
  providedFor({ prop, parent }: Declaration): Browsers {
    if (!parent) return 0n;
    const takers = this.#takers.get(parent) ?? this.#read(parent);
    return this.#longhandsOf(prop).reduce((provided, name) => provided & (takers.get(name) ?? 0n), this.targets.all);
  }

  #longhandsOf(property: string): string[] {
    const names =
      this.#longhands.get(property) ??
      (property.startsWith('--') ? [property] : longhandsOf(property, this.settings.grammar));
    this.#longhands.set(property, names);
    return names;
  }

  #read(block: Container): Map<string, Browsers> {
    const takers = new Map<string, Browsers>();
    for (const node of block.nodes ?? []) {
      if (node.type !== 'decl' || isLookalike(node)) continue;
      const taking =
        this.targets.all & ~this.targets.rejecting(node.prop, writtenValue(node), this.settings, atRuleOf(node));
      for (const name of this.#longhandsOf(node.prop)) takers.set(name, (takers.get(name) ?? 0n) | taking);
    }
    this.#takers.set(block, takers);
    return takers;
  }
}
