import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importsRunDown from './test/layers/imports-run-down.js';

export default defineConfig(
  // The example of ESLint has a configuration of its own, and mistakes for it to find.
  globalIgnores(['**/dist/', '**/.next/', 'grammar/generated/', 'examples/eslint/']),
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['test/browsers/**', 'test/examples/**', 'test/neighbours/in-page-*', 'examples/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['examples/**/*.{ts,cts,mts}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,cts}', 'grammar/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { layout: { rules: { 'imports-run-down': importsRunDown } } },
    rules: { 'layout/imports-run-down': 'error' },
  },
);
