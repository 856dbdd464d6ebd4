export default {
  plugins: {
    'postcss-canonical-values': { colors: 'keep' },
  },
};
