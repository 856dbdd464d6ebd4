import stylelint from 'stylelint';

export default stylelint({
  config: {
    // Stylelint stops at some published stylesheets' own disable comments, so they are not read.
    configurationComment: 'unread',
    rules: { 'declaration-property-value-no-unknown': true },
  },
});
