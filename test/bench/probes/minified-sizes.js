import { readFileSync } from 'node:fs';
import CleanCss from 'clean-css';
import cssnano from 'cssnano';
import { minify } from 'csso';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import canonicalValues from '../../../dist/index.js';
import { sizeOf } from '../size.js';

const [file, ...names] = process.argv.slice(2);
const css = readFileSync(file, 'utf8');

const through = async (...plugins) => (await postcss(plugins).process(css, { from: file, map: false })).css;

/** Each has its default options, except that none follows an `@import` or gives up at an old browser's hack. */
const minifiers = {
  'clean-css'() {
    const { styles, errors } = new CleanCss({ inline: false }).minify(css);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return styles;
  },
  lightningcss: () => transform({ filename: file, code: Buffer.from(css), minify: true, errorRecovery: true }).code,
  csso: () => minify(css).css,
  cssnano: () => through(cssnano()),
  'shortest+cssnano': () => through(canonicalValues({ output: 'shortest' }), cssnano()),
};

const sizes = {};
for (const name of names) {
  try {
    sizes[name] = sizeOf(await minifiers[name]());
  } catch (error) {
    // We are measured in front of cssnano, so only the other peers may fail.
    if (name.endsWith('cssnano')) throw error;
    sizes[name] = null;
  }
}
console.log(JSON.stringify(sizes));
