/** Which targets enter an `@supports` rule. https://drafts.csswg.org/css-conditional-3/#at-supports */
import type { AtRule, Node } from 'postcss';
import { SUPPORTS_RULE } from '../../../../grammar/support/table.js';
import type { Settings } from '../../../engine/canonical/settings.js';
import type { Browsers } from '../../../engine/support/audience.js';
import { isDelimiter, walkComponents } from '../../../engine/syntax/component-values.js';
import type { ComponentValue } from '../../../engine/syntax/component-values.js';
import { componentsOf } from '../../../engine/syntax/parse.js';
import type { Targets } from '../../../engine/targets.js';

/** The targets for which a condition is sure to hold, and those for which it is sure not to. */
interface Verdict {
  yes: Browsers;
  no: Browsers;
}

const undecided: Verdict = { yes: 0n, no: 0n };

/** Those that are sure to. Nobody is, where it takes more than declarations to tell, as with `selector()`. */
function targetsEntering(condition: string, targets: Targets, settings: Settings): Browsers {
  function ofList(parts: ComponentValue[]): Verdict {
    const [first, second] = parts;
    if (!first) return undecided;
    if (first.kind === 'ident' && isDelimiter(second, ':')) {
      const value = condition.slice(second?.end, parts.at(-1)?.end).replace(/!\s*important$/i, '');
      // A parser takes any value with a variable in it, whatever stands around that.
      const hasVariable = [...walkComponents(parts)].some(({ kind, name }) => kind === 'function' && name === 'var');
      const no = targets.rejecting(first.text, hasVariable ? 'var(--a)' : value.trim(), settings);
      return { yes: targets.all & ~no, no };
    }
    if (first.kind === 'ident' && first.name === 'not') {
      const { yes, no } = ofPart(second);
      return { yes: no, no: yes };
    }
    const operands = parts.filter((_, index) => index % 2 === 0).map(ofPart);
    return operands.reduce((a, b) =>
      second?.name === 'or' ? { yes: a.yes | b.yes, no: a.no & b.no } : { yes: a.yes & b.yes, no: a.no | b.no },
    );
  }

  const ofPart = (part: ComponentValue | undefined): Verdict =>
    part?.kind === 'block' ? ofList(part.children) : undecided;

  // A browser without the rule skips it whole, even where the condition is a `not`.
  return ofList(componentsOf(condition) ?? []).yes & ~targets.rejecting(SUPPORTS_RULE, '', settings);
}

export class SupportsRules {
  readonly #entering = new Map<string, Browsers>();

  constructor(
    private readonly targets: Targets,
    private readonly settings: Settings,
  ) {}

  /** The targets that enter every `@supports` around a node. */
  reaching({ parent }: Node): Browsers {
    let reaching = this.targets.all;
    for (let node = parent as Node | undefined; node; node = node.parent) {
      if (node.type !== 'atrule' || (node as AtRule).name.toLowerCase() !== 'supports') continue;
      const { params } = node as AtRule;
      const entering = this.#entering.get(params) ?? targetsEntering(params, this.targets, this.settings);
      this.#entering.set(params, entering);
      reaching &= entering;
    }
    return reaching;
  }
}
