module.exports = {
  plugins: {
    'postcss-canonical-values': { strictness: 'remove' },
  },
};
