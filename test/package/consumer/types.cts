import postcss = require('postcss');
import canonicalValues = require('postcss-canonical-values');
import { grammarOf, type SyntaxNode } from 'postcss-canonical-values/grammar';
import inlineImages = require('postcss-canonical-values/inline-images');
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';

const options: inlineImages.Options = { maxSize: 1 };
postcss([canonicalValues({ strictness: 'remove' }), inlineImages(options)]);
export const tree: SyntaxNode | undefined = grammarOf('margin')?.tree;
export const style: CSSStyleDeclaration = new CSSStyleDeclaration();
style.marginTop = '0';
// @ts-expect-error The types list each option's values.
inlineImages({ maxSize: 'large' });
