import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import { grammarOf } from 'postcss-canonical-values/grammar';
import inlineImages from 'postcss-canonical-values/inline-images';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';

postcss([canonicalValues({ strictness: 'remove' }), inlineImages({ maxSize: 1 })]);
new CSSStyleDeclaration().setProperty('margin', grammarOf('margin')?.syntax ?? '');
// @ts-expect-error The types list each option's values.
canonicalValues({ strictness: 'delete' });
