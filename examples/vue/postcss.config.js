export default {
  plugins: {
    'postcss-canonical-values': {},
  },
};
