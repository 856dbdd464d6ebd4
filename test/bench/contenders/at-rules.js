import canonicalValues from '../../../dist/index.js';

export default canonicalValues({ atRules: true });
