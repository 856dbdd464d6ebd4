export default { files: ['test/neighbours/*.check.js'], timeout: '2m' };
