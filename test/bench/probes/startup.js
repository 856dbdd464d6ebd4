import { engines } from '../engines.js';

const [engine, property, value] = process.argv.slice(2);

const start = performance.now();
const accepts = await engines[engine]();
const importMs = performance.now() - start;
if (!accepts(property, value)) throw new Error(`${engine} rejects ${property}: ${value}`);
const totalMs = performance.now() - start;

console.log(JSON.stringify({ importMs, totalMs }));
