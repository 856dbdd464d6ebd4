import { readFileSync } from 'node:fs';
import { engines } from '../engines.js';
import { timeWarm } from '../warm-timing.js';

const [engine, file] = process.argv.slice(2);
const declarations = JSON.parse(readFileSync(file, 'utf8'));
const accepts = await engines[engine]();

let accepted;
const times = timeWarm(() => {
  accepted = 0;
  for (const [property, value] of declarations) if (accepts(property, value)) accepted++;
});
console.log(JSON.stringify({ ...times, accepted }));
