/** Which targets get a property from another declaration of the same block. */
import type { Container, Declaration } from 'postcss';
import type { Settings } from '../../../engine/canonical/settings.js';
import type { Grammar } from '../../../engine/match/grammar.js';
import type { Browsers } from '../../../engine/support/audience.js';
import { standardNamesOf } from '../../../engine/support/features.js';
import type { Targets } from '../../../engine/targets.js';
import { atRuleOf, isLookalike } from '../../nodes/declarations.js';
import { writtenValue } from '../../nodes/written-text.js';

/** The longhands that a property sets, whatever its prefix or its legacy name. */
function longhandsOf(property: string, grammar: Grammar): string[] {
  const name = property.toLowerCase();
  const bare = (grammar.find(name)?.key ?? name).replace(/^-[a-z]+-/, '');
  const entry = grammar.find(bare);
  return entry?.definition.longhands?.flatMap((longhand) => longhandsOf(longhand, grammar)) ?? [entry?.key ?? bare];
}

/** The declarations that set one longhand and, once that is asked, the targets that take one of them. */
interface Setters {
  nodes: Declaration[];
  takers?: Takers;
}

interface Takers {
  any: Browsers;
  /** For each declaration, the targets that take one which wins over it. */
  overriding: Map<Declaration, Browsers>;
}

export class Fallbacks {
  /** By block and longhand. */
  readonly #blocks = new Map<Container, Map<string, Setters>>();
  readonly #longhands = new Map<string, string[]>();
  readonly #provided = new Map<string, string[]>();

  constructor(
    private readonly targets: Targets,
    private readonly settings: Settings,
  ) {}

  /**
   * The targets that get every longhand of a declaration from its block. Those among `parsing` keep the declaration
   * until they substitute it, so for them only one that overrides it counts.
   */
  providedFor(declaration: Declaration, parsing: Browsers): Browsers {
    const { prop, parent } = declaration;
    // A browser that lacks one custom property lacks them all.
    if (!parent || prop.startsWith('--')) return 0n;
    const block = this.#blocks.get(parent) ?? this.#read(parent);
    return this.#longhandsOf(prop).reduce((provided, name) => {
      const setters = block.get(name);
      if (!setters) return 0n;
      const { any, overriding } = (setters.takers ??= this.#takersOf(setters.nodes));
      return provided & ((any & ~parsing) | (overriding.get(declaration) ?? 0n));
    }, this.targets.all);
  }

  #takersOf(nodes: Declaration[]): Takers {
    const { targets, settings } = this;
    const takers: Takers = { any: 0n, overriding: new Map() };
    for (const node of nodes.toReversed().sort((a, b) => Number(!a.important) - Number(!b.important))) {
      takers.overriding.set(node, takers.any);
      takers.any |= targets.all & ~targets.rejecting(node.prop, writtenValue(node), settings, atRuleOf(node));
    }
    return takers;
  }

  #longhandsOf(property: string): string[] {
    const names = this.#longhands.get(property) ?? longhandsOf(property, this.settings.grammar);
    this.#longhands.set(property, names);
    return names;
  }

  /** Its longhands, and those of its twins. */
  #providedBy(property: string): string[] {
    let names = this.#provided.get(property);
    if (names) return names;
    const twins = [property, ...standardNamesOf(property.toLowerCase())];
    this.#provided.set(property, (names = [...new Set(twins.flatMap((twin) => this.#longhandsOf(twin)))]));
    return names;
  }

  #read(block: Container): Map<string, Setters> {
    const byLonghand = new Map<string, Setters>();
    for (const node of block.nodes ?? []) {
      if (node.type !== 'decl' || node.prop.startsWith('--') || isLookalike(node)) continue;
      for (const name of this.#providedBy(node.prop)) {
        const setters = byLonghand.get(name) ?? { nodes: [] };
        setters.nodes.push(node);
        byLonghand.set(name, setters);
      }
    }
    this.#blocks.set(block, byLonghand);
    return byLonghand;
  }
}
