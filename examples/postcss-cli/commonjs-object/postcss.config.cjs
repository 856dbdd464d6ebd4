module.exports = {
  plugins: {
    'postcss-canonical-values': { colors: 'keep' },
  },
};
