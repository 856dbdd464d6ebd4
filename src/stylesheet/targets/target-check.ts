import type { AtRule, Declaration, Node } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import type { Problem } from '../../engine/model/problem.js';
import type { Browsers } from '../../engine/support/audience.js';
import type { Targets } from '../../engine/targets.js';
import { atRuleOf, writtenValue } from '../nodes/declarations.js';
import { Fallbacks } from './fallbacks.js';
import { targetsEntering } from './supports.js';

/** What the user's browsers would drop from one stylesheet, and do not get in another way. */
export class TargetCheck {
  /** Those that a target might drop, as they were when they were reviewed. */
  readonly suspects = new Set<Declaration>();
  readonly #fallbacks: Fallbacks;
  readonly #entering = new Map<string, Browsers>();

  constructor(
    private readonly targets: Targets,
    private readonly settings: Settings,
  ) {
    this.#fallbacks = new Fallbacks(targets, settings);
  }

  /** `rewrite` is the text that the value may be about to get. */
  review(declaration: Declaration, rewrite: string | undefined): void {
    this.suspects.add(declaration);
  }

  problemOf(declaration: Declaration, value: string): Problem | undefined {
    const { targets, settings } = this;
    const { prop } = declaration;
    const atRule = atRuleOf(declaration);
    const rejecting = targets.rejecting(prop, value, settings, atRule);
    if (!rejecting) return undefined;
    const among = rejecting & this.#reaching(declaration) & ~this.#fallbacks.providedFor(declaration);
    // A mistake behind a prefix is one whoever is provided for, and no browser takes it.
    return among || rejecting === targets.all ? targets.problemOf(prop, value, settings, atRule, among) : undefined;
  }

  /** The targets that enter every `@supports` around a declaration. */
  #reaching(declaration: Declaration): Browsers {
    let reaching = this.targets.all;
    for (let node = declaration.parent as Node | undefined; node; node = node.parent) {
      if (node.type !== 'atrule' || (node as AtRule).name.toLowerCase() !== 'supports') continue;
      const { params } = node as AtRule;
      const entering = this.#entering.get(params) ?? targetsEntering(params, this.targets, this.settings);
      this.#entering.set(params, entering);
      reaching &= entering;
    }
    return reaching;
  }
}
