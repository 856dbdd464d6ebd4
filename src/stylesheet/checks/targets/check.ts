/** What the user's browsers would drop, and do not get in another way. */
import type { Declaration } from 'postcss';
import { isSubstitution } from '../../../engine/match/substitution.js';
import type { Problem } from '../../../engine/model/problem.js';
import type { Browsers } from '../../../engine/support/audience.js';
import { walkComponents } from '../../../engine/syntax/component-values.js';
import { componentsOf } from '../../../engine/syntax/parse.js';
import type { Targets } from '../../../engine/targets.js';
import type { Finding, Subjects } from '../../finding.js';
import { atRuleOf } from '../../nodes/declarations.js';
import { writtenValue } from '../../nodes/written-text.js';
import type { Stylesheet } from '../../stylesheet.js';
import { Fallbacks } from './fallbacks.js';
import { SupportsRules } from './supports.js';

export function* checkTargets({ stylesheet, declarations }: Subjects): Generator<Finding> {
  const { targets } = stylesheet;
  if (targets) yield* findUnsupported(declarations, targets, stylesheet);
}

function* findUnsupported(declarations: Declaration[], targets: Targets, stylesheet: Stylesheet): Generator<Finding> {
  const { settings } = stylesheet.configuration;
  const fallbacks = new Fallbacks(targets, settings);
  const supportsRules = new SupportsRules(targets, settings);

  function problemOf(node: Declaration, value: string): Problem | undefined {
    const atRule = atRuleOf(node);
    const rejecting = targets.rejecting(node.prop, value, settings, atRule);
    if (!rejecting) return undefined;
    const parsing = rejecting & parsingBySubstitution(node.prop, value, atRule);
    const among = rejecting & supportsRules.reaching(node) & ~fallbacks.providedFor(node, parsing);
    // A mistake behind a prefix is one whoever is provided for, and no browser takes it.
    if (!among && rejecting !== targets.all) return undefined;
    const problem = targets.problemOf(node.prop, value, settings, atRule, among, stylesheet.leniencyAt(node));
    if (problem?.code !== 'unsupported' || !(among & parsing)) return problem;
    return { ...problem, message: `${problem.message} No fallback helps before var() or its kin, so use @supports.` };
  }

  /** The targets whose parser takes a value for the sake of a `var()` or its kin, whatever stands around that. */
  function parsingBySubstitution(property: string, value: string, atRule: string | undefined): Browsers {
    return [...walkComponents(componentsOf(value) ?? [])]
      .filter(isSubstitution)
      .map(({ start, end }) => targets.all & ~targets.rejecting(property, value.slice(start, end), settings, atRule))
      .reduce((a, b) => a | b, 0n);
  }

  for (const node of declarations) {
    // What ships is what counts, so a value is judged as it stands. The report points into it as it was written.
    const value = writtenValue(node);
    const problem = problemOf(node, value);
    if (!problem) continue;
    const written = stylesheet.rewriteOf(node)?.before;
    const inWritten = written === undefined ? undefined : problemOf(node, written);
    yield { node, status: 'unknown', value: (inWritten && written) ?? value, problem: inWritten ?? problem };
  }
}
