import canonicalValues from 'postcss-canonical-values';

export default {
  plugins: [canonicalValues({ colors: 'keep' })],
};
