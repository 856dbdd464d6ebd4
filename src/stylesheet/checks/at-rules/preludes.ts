/** The conditions, names and keyframe selectors of a stylesheet, and the at-rules that its targets lack. */
import type { AtRule } from 'postcss';
import { closestWords } from '../../../engine/diagnose/words/nearest-word.js';
import type { Problem } from '../../../engine/model/problem.js';
import { needsNotAccepted } from '../../../engine/support/leniency.js';
import type { Need } from '../../../engine/support/uses.js';
import type { Finding, Subjects } from '../../finding.js';
import { nameOf, writtenValue } from '../../nodes/written-text.js';
import { SupportsRules } from '../targets/supports.js';

export function* checkPreludes({ stylesheet, atRules, keyframes }: Subjects): Generator<Finding> {
  const { configuration, targets } = stylesheet;
  if (!configuration.atRules) return;
  const supportsRules = targets && new SupportsRules(targets, configuration.settings);
  for (const node of [...atRules, ...keyframes]) {
    // A rewrite keeps the syntax, so the prelude is judged as it was written, which is where a report points.
    const value = stylesheet.rewriteOf(node)?.before ?? writtenValue(node);
    const outcome = stylesheet.outcomeOfPrelude(node, value);
    let problem = outcome.status === 'unknown' ? outcome.problem : undefined;
    if (node.type === 'atrule') problem ??= misspelling(node);
    if (node.type === 'atrule' && supportsRules && !problem && !configuration.leniency.accepts(nameOf(node))) {
      const all = [...needsOf(node), ...(outcome.status === 'valid' ? outcome.needs : [])];
      const needs = needsNotAccepted(all, configuration.leniency);
      problem = withOlderSyntax(targets.problemOfRule(nameOf(node), value, needs, supportsRules.reaching(node)), value);
    }
    if (problem) yield { node, value, status: 'unknown', problem };
  }
}

/** An unknown at-rule is another tool's, unless it is a slip for one of these. */
const everydayRules = `media supports container import keyframes font-face layer property counter-style namespace page
  scope starting-style charset font-feature-values font-palette-values position-try view-transition`.split(/\s+/);

function misspelling(rule: AtRule): Problem | undefined {
  const name = rule.name.toLowerCase();
  // To PostCSS, a variable of Less and a call of one are at-rules too.
  const isLess = 'variable' in rule || 'mixin' in rule || /^(?::|\(\s*\)$)/.test(rule.params) || name.includes(':');
  if (isLess || everydayRules.includes(name)) return undefined;
  const [meant] = closestWords(name, everydayRules, name.length > 8 ? 2 : 1);
  if (!meant) return undefined;
  const message = `Unknown at-rule "${nameOf(rule)}", which browsers ignore with all that is in it. Did you mean "@${meant}"?`;
  return {
    code: 'unknown-at-rule',
    message,
    start: 0,
    end: name.length + 1,
    inProperty: true,
    suggestion: `@${meant}`,
  };
}

/** A rule with no block, such as `@layer a, b;`, takes no other rule along. */
function needsOf(rule: AtRule): Need[] {
  const word = (['@layer', '@container', '@scope'] as const).find((name) => name === nameOf(rule).toLowerCase());
  return word && rule.nodes ? [{ word, start: 0, end: word.length, inProperty: true }] : [];
}

/** `width >= 600px` says just what `min-width: 600px` does. With `>`, the older syntax needs another number. */
function withOlderSyntax(problem: Problem | undefined, prelude: string): Problem | undefined {
  const test = problem && !problem.inProperty ? prelude.slice(problem.start, problem.end) : '';
  if (!problem || test.startsWith('(') || !/[<>=]/.test(test)) return problem;
  const [, name, sign, bound] = /^([a-z-]+)\s*([<>])=\s*([^<>=]+)$/i.exec(test) ?? [];
  const suggestion = name && `${sign === '>' ? 'min' : 'max'}-${name}: ${bound ?? ''}`;
  const advice = suggestion ? `Did you mean "${suggestion}"?` : 'Use "min-" and "max-", as in "min-width: 600px".';
  return { ...problem, message: `${problem.message} ${advice}`, ...(suggestion && { suggestion }) };
}
