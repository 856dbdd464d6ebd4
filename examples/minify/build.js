import { mkdir, readFile, writeFile } from 'node:fs/promises';
import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import { minifiers } from './minifiers.js';

const from = 'src/style.css';
const source = await readFile(from, 'utf8');

const shortest = await postcss([canonicalValues({ output: 'shortest', strictness: 'remove' })]).process(source, {
  from,
});
for (const warning of shortest.warnings()) console.warn(warning.toString());

await mkdir('dist', { recursive: true });
for (const [name, minify] of Object.entries(minifiers)) {
  const css = await minify(shortest.css);
  await writeFile(`dist/${name}.css`, css);
  const alone = await minify(source);
  console.log(`dist/${name}.css: ${Buffer.byteLength(css)} bytes, or ${Buffer.byteLength(alone)} without the plugin`);
}
