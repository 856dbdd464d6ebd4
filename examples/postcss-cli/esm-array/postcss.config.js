import canonicalValues from 'postcss-canonical-values';

export default {
  plugins: [canonicalValues({ strictness: 'remove' })],
};
