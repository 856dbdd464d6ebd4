import { writeFileSync } from 'node:fs';
import postcss from 'postcss';
import { grammarOf } from 'postcss-canonical-values/grammar';
import inlineImages from 'postcss-canonical-values/inline-images';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';
import stylelint from 'stylelint';

const style = new CSSStyleDeclaration();
style.cssText = 'margin: 0';
style.setProperty('margin-top', '1PX');
console.log(style.cssText);

console.log(grammarOf('margin').syntax);

writeFileSync('dot.gif', 'GIF89a');
console.log((await postcss([inlineImages()]).process('a { background: url(dot.gif) }', { from: 'a.css' })).css);

const { results } = await stylelint.lint({
  code: 'a { padding: auto }',
  config: { plugins: ['postcss-canonical-values/stylelint'], rules: { 'canonical-values/check': true } },
});
console.log(results[0].warnings.map(({ rule, column }) => `${rule} ${column}`).join());
