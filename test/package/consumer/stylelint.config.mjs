export default {
  plugins: ['postcss-canonical-values/stylelint'],
  rules: { 'canonical-values/check': [true, { output: 'canonical' }] },
};
