import { dirname } from 'node:path';
import { Refusal } from '../exit/refusal.js';
import { printable } from '../reports/terminal.js';
import { readCommand } from '../usage/command.js';
import type { RunCommand } from '../usage/command.js';
import { FolderWatch } from './folder-watch.js';
import { Rounds } from './rounds.js';
import { stampOf } from './stamps.js';

/** Runs until it is interrupted. Everything depends on the config file, so a change to that starts afresh. */
export async function watch(command: RunCommand, args: string[]): Promise<never> {
  const configFile = (): string => command.findConfig() ?? '';
  const folders = new FolderWatch();
  let configStamp = stampOf(configFile());
  let rounds: Rounds | undefined = new Rounds(command);
  let complaint: string | undefined;

  async function doRound(): Promise<void> {
    if (configStamp !== stampOf(configFile())) [configStamp, rounds] = [stampOf(configFile()), undefined];
    rounds ??= new Rounds((await readCommand(args)) as RunCommand);
    if ((await rounds.next()) && command.format === 'text' && !command.quiet) console.error('Watching for changes.\n');
    complaint = undefined;
  }

  /** Wrong usage ends the first round only. Later, it is most likely a file that is half edited. */
  function complain(error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    if (error.message !== complaint) console.error('canonical-values:', printable((complaint = error.message)));
  }

  try {
    await doRound();
    for (;;) {
      folders.cover([...(rounds?.folders ?? []), '.', dirname(configFile())]);
      await folders.next();
      await doRound().catch(complain);
    }
  } finally {
    folders.close();
  }
}
