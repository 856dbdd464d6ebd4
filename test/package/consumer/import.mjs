import postcss from 'postcss';
import canonicalValues, { canonicalize } from 'postcss-canonical-values';

console.log(postcss([canonicalValues()]).process('a { margin: 0 0 }').css, canonicalize('flex', '1').value);
