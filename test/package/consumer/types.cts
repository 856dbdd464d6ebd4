import type { Linter } from 'eslint';
import postcss = require('postcss');
import canonicalValues = require('postcss-canonical-values');
import { canonicalize, isProblemWarning, type ProblemWarning } from 'postcss-canonical-values';
import { diffStylesheets, type Difference } from 'postcss-canonical-values/diff';
import eslintPlugin = require('postcss-canonical-values/eslint');
import { grammarOf, type SyntaxNode } from 'postcss-canonical-values/grammar';
import inlineImages = require('postcss-canonical-values/inline-images');
import { applyEdits, createLinter, type Diagnostic } from 'postcss-canonical-values/lint';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';

const options = { strictness: 'remove', ignoreFiles: ['vendor'], targets: undefined } as const;
const images: inlineImages.Options = { maxSize: 1, root: undefined };
const result = postcss([canonicalValues(options), inlineImages(images)]).process('');
const warnings: ProblemWarning[] = result.warnings().filter(isProblemWarning);
export const codes: canonicalValues.ProblemCode[] = warnings.map(({ problem }) => problem.code);
export const outcome: canonicalValues.Outcome = canonicalize('top', '0', { atRule: undefined });

const linted = createLinter(options).lint('', 'a.css');
export const diagnostics: Diagnostic[] = linted.diagnostics;
applyEdits('', linted.edits);

export const differences: Difference[] = diffStylesheets('', '', { precision: undefined });

export const eslintConfig: Linter.Config[] = [eslintPlugin.configs.recommended, { plugins: { css: eslintPlugin } }];

export const tree: SyntaxNode | undefined = grammarOf('margin')?.tree;
export const style: CSSStyleDeclaration = new CSSStyleDeclaration();
style.marginTop = '0';
// @ts-expect-error The types list each option's values.
inlineImages({ maxSize: 'large' });
