const postcss = require('postcss');
const canonicalValues = require('postcss-canonical-values');

const { canonicalize } = canonicalValues;
console.log(postcss([canonicalValues()]).process('a { margin: 0 0 }').css, canonicalize('flex', '1').value);
