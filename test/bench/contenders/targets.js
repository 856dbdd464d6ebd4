import canonicalValues from '../../../dist/index.js';

export default canonicalValues({ targets: 'defaults' });
