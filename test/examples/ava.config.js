export default { files: ['test/examples/*.check.js'], timeout: '3m' };
