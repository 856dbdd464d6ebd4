/** Each mode is loaded when it is asked for. */
import { causeOf, exitCodes, Refusal } from './exit/refusal.js';
import { printable } from './reports/terminal.js';
import { readCommand } from './usage/command.js';
import { help, version } from './usage/help.js';

async function main(args: string[]): Promise<number> {
  const command = await readCommand(args);
  if (command.kind === 'explain') return (await import('./explain/explain.js')).explain(command);
  if (command.kind === 'diff') return (await import('./diff/run.js')).diff(command);
  if (command.kind === 'run')
    return command.watch
      ? (await import('./watch/watch.js')).watch(command, args)
      : (await import('./run/run.js')).runOnce(command);
  console.log(command.kind === 'help' ? help : version());
  return exitCodes.success;
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early. The files are still done, and the exit code is still true.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) console.error(`canonical-values: Cannot write the output: ${causeOf(error)}.`);
    process.exit(exitCodes.trouble);
  });
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error('canonical-values:', error instanceof Refusal ? printable(error.message) : error);
  process.exitCode = exitCodes.trouble;
}
