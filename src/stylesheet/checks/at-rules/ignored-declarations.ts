/** Declarations that browsers ignore where they stand, however right their values are. */
import type { AtRule, Declaration, Node } from 'postcss';
import { wordProblem } from '../../../engine/diagnose/wording.js';
import { isWithin } from '../../../engine/diagnose/words/nearest-word.js';
import { hasDescriptors } from '../../../engine/model/at-rules.js';
import { faultAt } from '../../../engine/model/problem.js';
import type { Fault } from '../../../engine/model/problem.js';
import { isDelimiter, walkComponents } from '../../../engine/syntax/component-values.js';
import { componentsOf } from '../../../engine/syntax/parse.js';
import type { Finding, Subjects } from '../../finding.js';
import { atRuleOf, ownerOf } from '../../nodes/declarations.js';
import { priorityOf, writtenValue } from '../../nodes/written-text.js';
import type { Stylesheet } from '../../stylesheet.js';
import type { Host } from '../../surroundings/host.js';

export function* checkIgnoredDeclarations({ stylesheet, declarations }: Subjects): Generator<Finding> {
  const { atRules, objects } = stylesheet.configuration;
  for (const node of atRules || objects ? declarations : []) {
    const written = stylesheet.rewriteOf(node)?.before ?? writtenValue(node);
    const value = written + priorityOf(node);
    const inRule = (): Fault | undefined =>
      ignoredPriority(node, written, value, stylesheet) ?? misspeltPriority(value) ?? variableInDescriptor(node, value);
    const fault = spoiledInScript(written, value, stylesheet.around(node).host) ?? (atRules ? inRule() : undefined);
    const problem = fault
      ? wordProblem(fault, node.prop, value, undefined, 'unknown')
      : atRules && strayProblem(node, stylesheet);
    if (problem) yield { node, value, status: 'unknown', problem, isCertain: true };
  }
}

/** A script hands the browser a value, and not a declaration. `value` is `written` with its `!important`. */
function spoiledInScript(written: string, value: string, { setsOneByOne, refusesImportant }: Host): Fault | undefined {
  const { length: end } = value;
  if (setsOneByOne && value.endsWith(';'))
    return faultAt(
      { start: end - 1, end },
      'unexpected-value',
      'ends a declaration, and spoils a value that a script sets',
      '',
    );
  if (!refusesImportant || value === written) return undefined;
  return faultAt(
    { start: written.length, end },
    'ignored-important',
    'makes browsers ignore a value that is set this way',
    '',
  );
}

function ignoredPriority(node: Declaration, written: string, value: string, stylesheet: Stylesheet): Fault | undefined {
  if (!node.important) return undefined;
  const atRule = atRuleOf(node) ?? '';
  const isInKeyframe = node.parent !== undefined && stylesheet.isKeyframe(node.parent);
  if (!isInKeyframe && !hasDescriptors(atRule) && atRule !== 'position-try') return undefined;
  const complaint = `makes browsers ignore a declaration in ${isInKeyframe ? 'a keyframe' : `@${atRule}`}`;
  return faultAt({ start: written.length, end: value.length }, 'ignored-important', complaint, '');
}

/** Any other word after a `!` is a hack for Internet Explorer, or a flag of Sass. */
function misspeltPriority(value: string): Fault | undefined {
  const [mark, word] = value.includes('!') ? (componentsOf(value) ?? []).slice(-2) : [];
  if (!mark || !isDelimiter(mark, '!') || word?.kind !== 'ident' || word.name === 'important') return undefined;
  if (!isWithin(2, word.name, 'important') && !(word.name.length > 2 && 'important'.startsWith(word.name)))
    return undefined;
  return faultAt(
    { start: mark.start, end: word.end },
    'misspelt-important',
    'makes browsers ignore the declaration',
    '!important',
  );
}

function variableInDescriptor(node: Declaration, value: string): Fault | undefined {
  const atRule = atRuleOf(node) ?? '';
  // The initial value of `@property` is judged with its rule.
  if (!hasDescriptors(atRule) || /^(?:--|initial-value$)/i.test(node.prop)) return undefined;
  const variable = [...walkComponents(componentsOf(value) ?? [])].find(
    ({ kind, name }) => kind === 'function' && name === 'var',
  );
  return (
    variable && faultAt(variable, 'descriptor-variable', `has no meaning in @${atRule}, since var() needs an element`)
  );
}

/** A declaration in a top-level `@media` or the like. In `@scope`, it applies to the root of the scope. */
function strayProblem(node: Declaration, stylesheet: Stylesheet): Finding['problem'] | undefined {
  const { parent, prop } = node;
  if (parent?.type !== 'atrule' || ownerOf(node)?.type !== 'root' || stylesheet.around(node).host.isRuleLike)
    return undefined;
  for (let rule = parent as Node | undefined; rule?.type === 'atrule'; rule = rule.parent)
    if ((rule as AtRule).name.toLowerCase() === 'scope') return undefined;
  if (!/^[\w-]+$/.test(prop)) return undefined;
  const message = `Browsers ignore "${prop}" here, since no selector around it says what it applies to.`;
  return { code: 'misplaced-declaration', message, start: 0, end: prop.length, inProperty: true };
}
