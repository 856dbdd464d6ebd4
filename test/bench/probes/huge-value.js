import { engines } from '../engines.js';
import { hugeValues } from '../generated-input.js';
import { timeWarm } from '../warm-timing.js';

const [kind, size] = process.argv.slice(2);
const { property, valueOf } = hugeValues[kind];
const value = valueOf(Number(size));
const accepts = await engines.ours();

const times = timeWarm(() => {
  // Giving up at a limit would be quick, and prove nothing.
  if (!accepts(property, value)) throw new Error(`A value of ${size} ${kind} was not found valid.`);
});
console.log(JSON.stringify(times));
