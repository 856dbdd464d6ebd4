import postcss from 'postcss';
import plugin from '../contenders/ours.js';
import { distinctStylesheet } from '../generated-input.js';

const [runs, declarations] = process.argv.slice(2).map(Number);
const processor = postcss([plugin]);

const heapBytes = [];
for (let run = 0; run < runs; run++) {
  await processor.process(distinctStylesheet(declarations, run), { from: undefined, map: false });
  globalThis.gc();
  heapBytes.push(process.memoryUsage().heapUsed);
}
console.log(JSON.stringify({ heapBytes }));
