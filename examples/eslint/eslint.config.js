import css from '@eslint/css';
import vue from 'eslint-plugin-vue';
import canonicalValues from 'postcss-canonical-values/eslint';

export default [
  // These three teach ESLint to open each kind of file.
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  ...vue.configs['flat/base'],
  { files: ['**/*.css'], plugins: { css }, language: 'css/css' },

  canonicalValues.configs.recommended,
  { settings: { 'canonical-values': { variables: { files: ['src/tokens.css'] } } } },
];
