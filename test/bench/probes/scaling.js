import postcss from 'postcss';
import { distinctStylesheet } from '../generated-input.js';

const WARM_UP_DECLARATIONS = 10_000;

const [contender, size] = process.argv.slice(2);
const { default: plugin } = await import(`../contenders/${contender}.js`);

function timeRun(css) {
  const start = performance.now();
  const result = postcss([plugin]).process(css, { from: undefined, map: false });
  Buffer.byteLength(result.css);
  const ms = performance.now() - start;
  if (result.warnings().length > 0) throw new Error(`The generated input is not valid: ${result.warnings()[0]}`);
  return ms;
}

// Compiling is a fixed cost. Left in the timed run, it would swell the small one and flatter the ratio.
for (const edition of [101, 102, 103]) timeRun(distinctStylesheet(WARM_UP_DECLARATIONS, edition));
console.log(JSON.stringify({ ms: timeRun(distinctStylesheet(Number(size))) }));
