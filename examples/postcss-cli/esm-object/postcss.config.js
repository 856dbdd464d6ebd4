export default {
  plugins: {
    'postcss-canonical-values': { strictness: 'remove' },
  },
};
