/** Whole rules that browsers ignore, for what they lack or for where they stand. */
import type { AtRule, ChildNode, Root } from 'postcss';
import { wordProblem } from '../../../engine/diagnose/wording.js';
import { excerpt, withName } from '../../../engine/diagnose/words/excerpt.js';
import { hasDescriptors, takesProperties } from '../../../engine/model/at-rules.js';
import type { ProblemCode } from '../../../engine/model/problem.js';
import { componentsOf } from '../../../engine/syntax/parse.js';
import type { Finding, Subjects } from '../../finding.js';
import { descriptorOf } from '../../nodes/declarations.js';
import { nameOf, writtenValue } from '../../nodes/written-text.js';
import { readPropertyRule, REGISTRATION_LINK } from '../../registrations.js';
import type { Stylesheet } from '../../stylesheet.js';

export function* checkIgnoredRules({ stylesheet, atRules }: Subjects): Generator<Finding> {
  if (!stylesheet.configuration.atRules) return;
  for (const rule of atRules) {
    const finding = descriptorChecks.get(rule.name.toLowerCase())?.(rule, stylesheet);
    if (finding && stylesheet.around(rule).isComplete(rule)) yield finding;
  }
  // A compiler or a library moves imports to the top by itself.
  for (const { root, host, dialect } of stylesheet.pieces)
    if (dialect === 'css' && !host.isRuleLike) yield* lateRulesIn(root);
  for (const rule of atRules) {
    const { preprocessor, host } = stylesheet.around(rule);
    if (
      rule.parent?.type !== 'root' &&
      isStandard(rule.parent as ChildNode) &&
      /^(?:import|namespace)$/i.test(rule.name) &&
      !preprocessor &&
      !host.isRuleLike
    )
      yield ignored(rule, 'misplaced-rule', 'it stands inside another rule');
  }
}

function ignored(node: AtRule, code: ProblemCode, reason: string): Finding {
  const [name, value] = [nameOf(node), writtenValue(node)];
  const message = `Browsers ignore "${withName(name, excerpt(value))}", since ${reason}.`;
  return { node, value, status: 'unknown', problem: { code, message, start: 0, end: name.length, inProperty: true } };
}

const lacking = (rule: AtRule, ...names: string[]): Finding | undefined => {
  const missing = names.filter((name) => !descriptorOf(rule, name));
  return missing.length > 0
    ? ignored(rule, 'missing-descriptor', `it has no "${missing.join('" and no "')}"`)
    : undefined;
};

/** https://drafts.csswg.org/css-counter-styles-3/#counter-style-system */
function checkCounterStyle(rule: AtRule, stylesheet: Stylesheet): Finding | undefined {
  const [written, symbols] = [descriptorOf(rule, 'system'), descriptorOf(rule, 'symbols')];
  if ([written, symbols].some((each) => each && stylesheet.outcomeOf(each).status !== 'valid')) return undefined;
  const system = componentsOf(written?.value ?? 'symbolic')?.[0]?.name;
  if (system === 'extends') {
    const hasSymbols = symbols ?? descriptorOf(rule, 'additive-symbols');
    return hasSymbols && ignored(rule, 'missing-descriptor', 'a style that extends another may have no symbols');
  }
  const isShort = (system === 'alphabetic' || system === 'numeric') && componentsOf(symbols?.value ?? '')?.length === 1;
  return isShort
    ? ignored(rule, 'missing-descriptor', `the system "${system}" needs two symbols or more`)
    : lacking(rule, system === 'additive' ? 'additive-symbols' : 'symbols');
}

function checkRegistration(rule: AtRule, stylesheet: Stylesheet): Finding | undefined {
  const read = readPropertyRule(rule, stylesheet);
  if ('missing' in read) return lacking(rule, read.missing);
  if (!('fault' in read)) return undefined;
  const { descriptor: node, fault } = read;
  const value = writtenValue(node);
  const advice = [...(fault.advice ?? []), 'Browsers ignore the whole @property rule.'];
  return {
    node,
    value,
    status: 'unknown',
    problem: wordProblem({ ...fault, advice }, node.prop, value, REGISTRATION_LINK, 'unknown'),
  };
}

const descriptorChecks = new Map<string, (rule: AtRule, stylesheet: Stylesheet) => Finding | undefined>([
  ['font-face', (rule) => lacking(rule, 'font-family', 'src')],
  ['font-palette-values', (rule) => lacking(rule, 'font-family')],
  ['counter-style', checkCounterStyle],
  ['property', checkRegistration],
]);

/** A rule that browsers know. Another tool's is gone by the time that they see the stylesheet, or is nothing to them. */
function isStandard(node: ChildNode): boolean {
  const name = node.type === 'atrule' ? node.name.toLowerCase() : '';
  if (node.type === 'rule') return !/^:(?:import|export)\b/.test(node.selector);
  return hasDescriptors(name) || takesProperties(name) || name === 'keyframes';
}

/** Only `@layer` statements may stand before `@import`, and only those two before `@namespace`. */
function* lateRulesIn({ nodes }: Root): Generator<Finding> {
  let hasRule = false;
  let hasNamespace = false;
  for (const node of nodes) {
    const name = node.type === 'atrule' ? node.name.toLowerCase() : '';
    const isLate = (name === 'import' && (hasRule || hasNamespace)) || (name === 'namespace' && hasRule);
    if (isLate) yield ignored(node as AtRule, 'misplaced-rule', 'it comes after other rules. Move it to the top');
    hasNamespace ||= name === 'namespace';
    const isLayerStatement = name === 'layer' && !(node as AtRule).nodes;
    hasRule ||= isStandard(node) && !isLayerStatement;
  }
}
