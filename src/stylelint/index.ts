import stylelint from 'stylelint';
import type { Plugin, PostcssResult, Rule } from 'stylelint';
import { writtenValue } from '../stylesheet/nodes/declarations.js';
import type { StylesheetOptions } from '../stylesheet/setup.js';
import { metadataAfter } from './fixable.js';
import { lint } from './lint.js';
import type { Complaint } from './lint.js';
import { configuredBy } from './settings.js';
import type { Configured } from './settings.js';

const ruleName = 'canonical-values/check';
const noOptions = {};
// The package carries its docs, beside dist/.
const meta = { url: new URL('../docs/stylelint.md', import.meta.url).href, fixable: true };

function configuredOrWarning(options: StylesheetOptions, result: PostcssResult): Configured | undefined {
  try {
    return configuredBy(options, result.stylelint.config ?? {});
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // What stylelint's validateOptions() does, but with a message that names the cause.
    result.warn(`Invalid option for rule "${ruleName}": ${error.message}`, { stylelintType: 'invalidOption' });
    result.stylelint.stylelintError = true;
    return undefined;
  }
}

function report(complaint: Complaint, result: PostcssResult): void {
  const { declaration, message, start, end, inProperty, fixedValue, repairedValue } = complaint;
  const { prop, value, raws } = declaration;
  const offset = inProperty ? 0 : prop.length + (raws.between?.length ?? 0);
  const { computeEditInfo, fix } = result.stylelint.config ?? {};
  // A repair brings a dead declaration to life, so it is given only to a run that describes edits and makes none.
  const offered = fixedValue ?? (computeEditInfo && !fix ? repairedValue : undefined);
  const apply = (): void => void declaration.assign({ value: offered });
  stylelint.utils.report({
    ruleName,
    result,
    node: declaration,
    // In a string, stylelint would take the "%s" of "5%s" for a placeholder.
    message: () => message,
    messageArgs: [prop, (inProperty ? prop : writtenValue(declaration)).slice(start, end)],
    ...(start < end && { index: offset + start, endIndex: offset + end }),
    // Only editors need the fix as an object, which early releases of stylelint 16 pass over.
    ...(offered !== undefined && { fix: computeEditInfo ? { node: declaration, apply } : apply }),
  });
  // Stylelint works an edit out by making it, and other rules must still see the mistake.
  if (fixedValue === undefined) declaration.value = value;
}

const rule: Rule<unknown, StylesheetOptions | undefined> = (primary, options) => (root, result) => {
  if (!stylelint.utils.validateOptions(result, ruleName, { actual: primary, possible: [true] })) return;
  const configured = configuredOrWarning(options ?? noOptions, result);
  if (!configured) return;
  const { ruleMetadata } = result.stylelint;
  let isAllFixable = true;
  // Stylelint takes no fix from a rule whose metadata denies that it has any.
  ruleMetadata[ruleName] = meta;
  for (const complaint of lint(configured.checker.open(root, result.opts), configured.isExcused)) {
    const before = result.messages.length;
    report(complaint, result);
    // What a comment disables leaves no message.
    if (complaint.fixedValue === undefined && result.messages.length > before) isAllFixable = false;
  }
  ruleMetadata[ruleName] = metadataAfter(isAllFixable, options ?? noOptions, meta);
};
rule.ruleName = ruleName;
rule.messages = {};
rule.meta = meta;

/** A stylelint plugin with one rule, `canonical-values/check`. */
const plugin: Plugin = stylelint.createPlugin(ruleName, rule);

export { plugin as default, plugin as 'module.exports' };
