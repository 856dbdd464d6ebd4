// Node never picks the .cjs files, which are for resolvers that lack the module-sync condition.
const name = 'postcss-canonical-values';
const isSame = (file) =>
  require(`./node_modules/${name}/dist/${file}.cjs`) === require(file === 'index' ? name : `${name}/${file}`);

console.log(...['index', 'lint', 'diff', 'eslint', 'style', 'grammar', 'stylelint', 'inline-images'].map(isSame));
