// The everyday tests of hosts run again with the newest releases. They use options that the oldest stylelint lacks.
const everyday = ['test/stylelint/*.test.js', 'test/stylesheet/{dialect,host}.test.js'];

export default {
  files:
    process.env.HOSTS === 'newest'
      ? ['test/neighbours/new-node/*.check.js', ...everyday]
      : ['test/neighbours/new-node/hosts.check.js'],
  require: ['./test/neighbours/new-node/swap-hosts.js'],
  timeout: '2m',
};
