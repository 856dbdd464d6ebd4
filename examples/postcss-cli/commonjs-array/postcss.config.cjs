const canonicalValues = require('postcss-canonical-values');

module.exports = {
  plugins: [canonicalValues({ colors: 'keep' })],
};
