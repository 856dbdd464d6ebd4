import stylelint from 'stylelint';
import type { Plugin, PostcssResult, Rule } from 'stylelint';
import { isRecord } from '../engine/option-checks.js';
import { unusedDisables } from '../stylesheet/checks/unused-disables.js';
import type { Severity } from '../stylesheet/nodes/diagnostic.js';
import { positionsIn, setValue, writtenValue } from '../stylesheet/nodes/written-text.js';
import { stylesheetOfTree } from '../stylesheet/stylesheet.js';
import { metadataAfter } from './fixable.js';
import { lint } from './lint.js';
import type { Complaint } from './lint.js';
import { configuredBy } from './settings.js';
import type { Configured, RuleOptions } from './settings.js';

const ruleName = 'canonical-values/check';
const noOptions = {};
// The package carries its docs, beside dist/.
const meta = { url: new URL('../docs/stylelint.md', import.meta.url).href, fixable: true };

function configuredOrWarning(options: RuleOptions, result: PostcssResult): Configured | undefined {
  try {
    return configuredBy(options, result.stylelint.config ?? {});
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // Stylelint's own check fails the run, and its message names no cause.
    result.warn(`Invalid option for rule "${ruleName}": ${error.message}`, { stylelintType: 'invalidOption' });
    stylelint.utils.validateOptions(result, ruleName, { actual: Object.keys(options), possible: () => false });
    return undefined;
  }
}

/** With a `severity` of stylelint's own kind, which may be a function, stylelint decides all but what is only a guess. */
const severityOption = (severity: Severity, isByCode: boolean): { severity?: Severity } =>
  isByCode || severity === 'warning' ? { severity } : {};

function report(complaint: Complaint, result: PostcssResult, isByCode: boolean): void {
  const { node, message, messageArgs, range, fixedValue, repairedValue } = complaint;
  const value = writtenValue(node);
  const { computeEditInfo, fix } = result.stylelint.config ?? {};
  // A repair brings a dead declaration to life, so it is given only to a run that describes edits and makes none.
  const offered = fixedValue ?? (computeEditInfo && !fix ? repairedValue : undefined);
  const apply = (): void => setValue(node, offered ?? value);
  stylelint.utils.report({
    ruleName,
    result,
    node,
    // In a string, stylelint would take the "%s" of "5%s" for a placeholder.
    message: () => message,
    messageArgs,
    ...severityOption(complaint.severity, isByCode),
    ...(range && { index: range.start, endIndex: range.end }),
    // Only editors need the fix as an object, which early releases of stylelint 16 pass over.
    ...(offered !== undefined && { fix: computeEditInfo ? { node, apply } : apply }),
  });
  // Stylelint works an edit out by making it, and other rules must still see the mistake.
  if (fixedValue === undefined && writtenValue(node) !== value) setValue(node, value);
}

const rule: Rule<unknown, RuleOptions | undefined> = (primary, options) => (root, result) => {
  if (!stylelint.utils.validateOptions(result, ruleName, { actual: primary, possible: [true] })) return;
  const configured = configuredOrWarning(options ?? noOptions, result);
  if (!configured) return;
  const stylesheet = stylesheetOfTree(root, result.opts, configured.configuration);
  const message = stylesheet.targets?.complaint;
  if (message) stylelint.utils.report({ ruleName, result, node: root, message, severity: 'warning' });
  const { ruleMetadata } = result.stylelint;
  let isAllFixable = true;
  // Stylelint takes no fix from a rule whose metadata denies that it has any.
  ruleMetadata[ruleName] = meta;
  const isByCode = isRecord(options?.severity);
  const severity = (isByCode ? result.stylelint.config?.defaultSeverity : undefined) ?? 'error';
  const project = configured.referenceFiles.projectFor(result);
  project.refresh();
  const policy = { severity, acceptance: project.newAcceptance() };
  for (const complaint of lint(stylesheet, project, configured, policy)) {
    const before = result.messages.length;
    report(complaint, result, isByCode);
    // What a comment disables leaves no message.
    if (complaint.fixedValue === undefined && result.messages.length > before) isAllFixable = false;
  }
  for (const { root: node, diagnostic } of unusedDisables(stylesheet, policy)) {
    const place = { node, ...positionsIn(node, diagnostic) };
    const { message, severity } = diagnostic;
    stylelint.utils.report({ ruleName, result, message, ...place, ...severityOption(severity, isByCode) });
    isAllFixable = false;
  }
  ruleMetadata[ruleName] = metadataAfter(isAllFixable, options ?? noOptions, meta);
};
rule.ruleName = ruleName;
rule.messages = {};
rule.meta = meta;

/** A stylelint plugin with one rule, `canonical-values/check`. */
const plugin: Plugin = stylelint.createPlugin(ruleName, rule);

export { plugin as default, plugin as 'module.exports' };
