import stylelint from 'stylelint';
import type { Plugin, PostcssResult, Rule } from 'stylelint';
import type { Checker } from '../stylesheet/checker.js';
import { writtenValue } from '../stylesheet/nodes/declarations.js';
import type { StylesheetOptions } from '../stylesheet/setup.js';
import { lint } from './lint.js';
import type { Complaint } from './lint.js';
import { checkerFor } from './settings.js';

const ruleName = 'canonical-values/check';
const noOptions = {};

function checkerOrWarning(options: StylesheetOptions, result: PostcssResult): Checker | undefined {
  try {
    return checkerFor(options, result.stylelint.config ?? {});
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // What stylelint's validateOptions() does, but with a message that names the cause.
    result.warn(`Invalid option for rule "${ruleName}": ${error.message}`, { stylelintType: 'invalidOption' });
    result.stylelint.stylelintError = true;
    return undefined;
  }
}

function report({ declaration, message, start, end, inProperty, fixedValue }: Complaint, result: PostcssResult): void {
  const { prop, raws } = declaration;
  const offset = inProperty ? 0 : prop.length + (raws.between?.length ?? 0);
  stylelint.utils.report({
    ruleName,
    result,
    node: declaration,
    // In a string, stylelint would take the "%s" of "5%s" for a placeholder.
    message: () => message,
    messageArgs: [prop, (inProperty ? prop : writtenValue(declaration)).slice(start, end)],
    ...(start < end && { index: offset + start, endIndex: offset + end }),
    ...(fixedValue !== undefined && {
      fix: { node: declaration, apply: () => void declaration.assign({ value: fixedValue }) },
    }),
  });
}

const rule: Rule<unknown, StylesheetOptions | undefined> = (primary, options) => (root, result) => {
  if (!stylelint.utils.validateOptions(result, ruleName, { actual: primary, possible: [true] })) return;
  const checker = checkerOrWarning(options ?? noOptions, result);
  if (!checker) return;
  for (const complaint of lint(checker.open(root, result.opts))) report(complaint, result);
};
rule.ruleName = ruleName;
rule.messages = {};
// The package carries its docs, beside dist/.
rule.meta = { url: new URL('../docs/stylelint.md', import.meta.url).href, fixable: true };

/** A stylelint plugin with one rule, `canonical-values/check`. */
const plugin: Plugin = stylelint.createPlugin(ruleName, rule);

export { plugin as default, plugin as 'module.exports' };
