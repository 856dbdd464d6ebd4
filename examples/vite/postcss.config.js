export default {
  plugins: {
    '@tailwindcss/postcss': {},
    'postcss-canonical-values': {},
  },
};
