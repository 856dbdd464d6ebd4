import { readFileSync } from 'node:fs';
import CleanCss from 'clean-css';
import cssnano from 'cssnano';
import { minify } from 'csso';
import { transform } from 'lightningcss';
import postcss from 'postcss';

/** The tags and classes that the pages use. CSSO drops the selectors that need any other. */
const usage = JSON.parse(readFileSync(new URL('usage.json', import.meta.url), 'utf8'));

export const minifiers = {
  cssnano: async (css) => (await postcss([cssnano()]).process(css, { from: undefined })).css,
  csso: (css) => minify(css, { usage }).css,
  'clean-css': (css) => new CleanCss().minify(css).styles,
  lightningcss: (css) => transform({ filename: 'style.css', code: Buffer.from(css), minify: true }).code.toString(),
};
