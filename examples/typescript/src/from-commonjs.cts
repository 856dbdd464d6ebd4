import postcss from 'postcss';
import canonicalValues, { canonicalize } from 'postcss-canonical-values';
import type { Options } from 'postcss-canonical-values';

const options: Options = { lengths: 'px' };
console.log(postcss([canonicalValues(options)]).process('a { margin: 1in 1in }', { from: undefined }).css);

const outcome = canonicalize('color', '#F008');
if (outcome.status === 'valid') console.log(outcome.value);
