/** The `./eslint` export: a view of `./lint`. */
import type { AST, ESLint, Linter, Rule } from 'eslint';
import { createRequire } from 'node:module';
import { diagnosticsOf, NAME } from './diagnostics.js';
import type { Diagnostic } from '../linter/index.js';

const { name, version } = createRequire(import.meta.url)('postcss-canonical-values/package.json') as {
  name: string;
  version: string;
};

/** A repair brings a dead declaration to life, so it is a suggestion, which `eslint --fix` never applies. */
function suggestionsOf({ edits }: Diagnostic, text: string): Rule.SuggestionReportDescriptor[] {
  const [first] = edits;
  if (!first) return [];
  const [before, after] = [text.slice(first.start, first.end), first.text];
  return [
    {
      messageId: before === '' ? 'insert' : after === '' ? 'remove' : 'replace',
      data: { before, after },
      fix: () => edits.map(({ start, end, text }) => ({ range: [start, end], text })),
    },
  ];
}

/** ESLint gives a rule one severity, so there is a rule for each of ours. */
const ruleFor = (severity: Diagnostic['severity'], description: string): Rule.RuleModule => ({
  meta: {
    type: 'problem',
    hasSuggestions: true,
    schema: [],
    // The package carries its docs, beside dist/.
    docs: { description, url: new URL('../docs/editors.md', import.meta.url).href },
    messages: {
      problem: '{{message}} ({{code}})',
      replace: 'Replace {{before}} with {{after}}',
      insert: 'Insert {{after}}',
      remove: 'Remove {{before}}',
    },
  },
  create: (context) => ({
    // Each language has its own name for the root.
    [context.sourceCode.ast.type]() {
      const { text } = context.sourceCode;
      for (const diagnostic of diagnosticsOf(context).filter((each) => each.severity === severity)) {
        const { message, code } = diagnostic;
        const loc = placeOf(diagnostic, context);
        context.report({
          loc,
          messageId: 'problem',
          data: { message, code },
          suggest: suggestionsOf(diagnostic, text),
        });
      }
    },
  }),
});

/** A language says what ends a line, and whether columns count from 0, as JavaScript's do, or from 1, as CSS's do. */
function placeOf(diagnostic: Diagnostic, { sourceCode }: Rule.RuleContext): AST.SourceLocation {
  const { start, end, line, column, endLine, endColumn } = diagnostic;
  // Early releases of @eslint/css cannot turn an offset into a place.
  if (!('getLocFromIndex' in (sourceCode as object)))
    return { start: { line, column }, end: { line: endLine, column: endColumn } };
  const { length } = sourceCode.text;
  return {
    start: sourceCode.getLocFromIndex(Math.min(start, length)),
    end: sourceCode.getLocFromIndex(Math.min(end, length)),
  };
}

export interface Plugin extends ESLint.Plugin {
  configs: { recommended: Linter.Config };
}

const plugin: Plugin = {
  meta: { name, version, namespace: NAME },
  rules: {
    errors: ruleFor('error', 'Report the CSS values that browsers drop or ignore'),
    warnings: ruleFor('warning', 'Report the problems in CSS values that are set to be warnings'),
  },
  configs: { recommended: {} },
};

plugin.configs.recommended = {
  name: `${NAME}/recommended`,
  plugins: { [NAME]: plugin },
  settings: { [NAME]: { recommended: true } },
  rules: { [`${NAME}/errors`]: 'error', [`${NAME}/warnings`]: 'warn' },
};

export { plugin as default, plugin as 'module.exports' };
