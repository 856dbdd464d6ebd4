/** What our linter says of the file that ESLint is at. The rules share one check of it. */
import type { Rule } from 'eslint';
import { isRecord } from '../engine/option-checks.js';
import { createLinter } from '../linter/index.js';
import type { Diagnostic, Linter } from '../linter/index.js';
import { languageOfFile } from '../source/languages.js';

/** That of the plugin in a configuration, and the key of its options in `settings`. */
export const NAME = 'canonical-values';

const noOptions = {};
const linters = new WeakMap<object, Linter>();
const checked = new WeakMap<Rule.RuleContext['sourceCode'], { settings: object; diagnostics: Diagnostic[] }>();

/** An editor only shows problems, so the options that are about output have no meaning, and are passed over. */
function linterFor(options: unknown = noOptions): Linter {
  if (!isRecord(options)) throw new TypeError(`settings["${NAME}"] must be an object of options.`);
  const linter =
    linters.get(options) ??
    createLinter({ objects: true, suppressions: true, ...options, output: 'source', strictness: 'report' });
  linters.set(options, linter);
  return linter;
}

function check({ filename, physicalFilename, settings, sourceCode }: Rule.RuleContext): Diagnostic[] {
  // A processor cuts blocks out of a file. One that we can read is checked whole, and must not be checked twice.
  if (filename !== physicalFilename && languageOfFile(physicalFilename)) return [];
  const linter = linterFor(settings[NAME]);
  if (languageOfFile(filename)) return linter.lint(sourceCode.text, filename).diagnostics;
  // Text from standard input has no name that tells its language.
  const type: string = sourceCode.ast.type;
  if (type === 'StyleSheet') return linter.lint(sourceCode.text).diagnostics;
  return type === 'Program' && /<\w+>$/.test(filename) ? linter.lint(sourceCode.text, 'text.tsx').diagnostics : [];
}

export function diagnosticsOf(context: Rule.RuleContext): Diagnostic[] {
  const { sourceCode, settings } = context;
  const known = checked.get(sourceCode);
  if (known?.settings === settings) return known.diagnostics;
  const diagnostics = check(context);
  checked.set(sourceCode, { settings, diagnostics });
  return diagnostics;
}
