import stylelint from 'stylelint';

export default stylelint({ config: { rules: { 'declaration-property-value-no-unknown': true } } });
