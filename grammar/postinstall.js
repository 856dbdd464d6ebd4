// A checkout has no compiler yet when this runs. There, the `prepare` script builds it and runs it.
import { existsSync } from 'node:fs';

const compiler = new URL('../dist/compile-grammar.js', import.meta.url);
if (existsSync(compiler)) await import(compiler.href);
