import type { Linter } from 'eslint';
import postcss from 'postcss';
import canonicalValues, { canonicalize, isProblemWarning } from 'postcss-canonical-values';
import type { Options, ProblemCode, ProblemWarning } from 'postcss-canonical-values';
import { diffStylesheets } from 'postcss-canonical-values/diff';
import type { Place } from 'postcss-canonical-values/diff';
import eslintPlugin from 'postcss-canonical-values/eslint';
import { grammarOf, parseSyntax } from 'postcss-canonical-values/grammar';
import type { SyntaxNode } from 'postcss-canonical-values/grammar';
import inlineImages from 'postcss-canonical-values/inline-images';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import type { Diagnostic, Edit } from 'postcss-canonical-values/lint';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';

const valueOptions = {
  propertiesSyntax: { float: '| up' },
  typesSyntax: { color: '| ink' },
  descriptorsSyntax: { 'font-face': { hinting: 'none' } },
  units: { length: ['rpx'] },
  output: 'shortest',
  ignoreProperties: { top: ['huge', /^x/] },
  ignoreValues: ['a', /b/],
  targets: ['safari 15'],
} as const;
const options = {
  ...valueOptions,
  strictness: 'remove',
  ignoreProperties: ['top', /^grid/],
  ignoreFiles: ['vendor', /\.min\./],
  variables: { files: ['tokens.css'], ignore: [/^--js-/] },
} as const;

/** Each option may be given as `undefined`, as when it comes from the environment. */
declare function unset<Fields>(): Record<keyof NonNullable<Fields>, undefined>;

const result = postcss([
  canonicalValues,
  canonicalValues(options),
  canonicalValues(unset<Options>()),
  canonicalValues({ variables: { files: undefined, ignore: undefined } }),
  inlineImages({ maxSize: 1 }),
  inlineImages(unset<Parameters<typeof inlineImages>[0]>()),
]).process('');
const warnings: ProblemWarning[] = result.warnings().filter(isProblemWarning);
export const codes: ProblemCode[] = warnings.map(({ problem }) => problem.code);
export const places: string[] = warnings.map(({ line, property, removed }) => `${line} ${property} ${removed}`);

const outcome = canonicalize('top', '0', valueOptions);
export const text: string = outcome.status === 'valid' ? outcome.value : '';
canonicalize('top', '0', unset<Parameters<typeof canonicalize>[2]>());

const linted = createLinter(options).lint('', undefined);
export const diagnostics: Diagnostic[] = linted.diagnostics;
const edits: readonly Edit[] = linted.edits;
applyEdits('', edits);

export const tree: SyntaxNode | undefined = grammarOf('margin')?.tree ?? parseSyntax('a | b').tree;
grammarOf('margin', unset<Parameters<typeof grammarOf>[1]>());
new CSSStyleDeclaration().marginTop = '0';

export const eslintConfig: Linter.Config[] = [eslintPlugin.configs.recommended, { plugins: { css: eslintPlugin } }];

// @ts-expect-error The plugin has only one configuration.
eslintConfig.push(eslintPlugin.configs.strict satisfies Linter.Config);
// @ts-expect-error The types list each option's values.
canonicalValues({ strictness: 'delete' });
// @ts-expect-error The linter's options are as strict as the plugin's.
createLinter({ strictnes: 'remove' });
// @ts-expect-error Another plugin's warning has no problem.
result.warnings().map(({ problem }) => problem);

export const place: Place | undefined = diffStylesheets('', '', { precision: 2 })[0]?.after;
