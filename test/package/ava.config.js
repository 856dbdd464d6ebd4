export default { files: ['test/package/*.check.js'], timeout: '5m' };
