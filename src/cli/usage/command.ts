/** From the arguments to what the user asks for. */
import type { Options as ImageOptions } from '../../inline-images/index.js';
import type { Options } from '../../plugin/index.js';
import { Refusal } from '../exit/refusal.js';
import { isFolder, STDIN } from '../files/inputs.js';
import type { Destination } from '../files/targets.js';
import { formats } from '../reports/formats.js';
import type { Format } from '../reports/formats.js';
import { readFlags, wholeNumber } from './flags.js';
import type { Flags } from './flags.js';
import { readPluginOptions } from './plugin-options.js';

export interface RunCommand {
  kind: 'run';
  operands: string[];
  destination: Destination;
  options: Options;
  map: 'file' | 'inline' | undefined;
  minify: boolean;
  images: ImageOptions | undefined;
  format: Format;
}

export interface ExplainCommand {
  kind: 'explain';
  subject: string;
  options: Options;
}

export type Command = RunCommand | ExplainCommand | { kind: 'help' } | { kind: 'version' };

const conflicts: [keyof Flags, (keyof Flags)[]][] = [
  ['check', ['write', 'out', 'map', 'inline-map', 'minify', 'inline-images']],
  ['write', ['out']],
  ['map', ['inline-map']],
  ['config', ['no-config']],
];

export async function readCommand(args: string[]): Promise<Command> {
  const { flags, operands } = readFlags(args);
  if (flags.help) return { kind: 'help' };
  if (flags.version) return { kind: 'version' };
  for (const [flag, others] of conflicts) {
    const other = flag in flags && others.find((name) => name in flags);
    if (other) throw new Refusal(`--${flag} and --${other} cannot be used together.`);
  }
  const options = await readPluginOptions(flags);
  if (operands[0] === 'explain') return { kind: 'explain', subject: operands.slice(1).join(' ').trim(), options };
  if (operands.length > 0) return runCommand(flags, operands, options);
  if (process.stdin.isTTY) throw new Refusal('Name a file, a folder or a glob, or pipe CSS in. See --help.');
  return runCommand(flags, [STDIN], options);
}

function runCommand(flags: Flags, operands: string[], options: Options): RunCommand {
  if (flags.write && operands.includes(STDIN))
    throw new Refusal('--write needs files. For standard input, use -o or standard output.');
  const format = formats.find((name) => name === (flags.format ?? 'text'));
  if (!format) throw new Refusal(`--format takes one of ${formats.join(', ')}, not "${flags.format ?? ''}".`);
  const destination = destinationOf(flags);
  const inlinesMap = flags['inline-map'] ?? (flags.map && destination.kind === 'stdout');
  return {
    kind: 'run',
    operands,
    destination,
    options,
    map: inlinesMap ? 'inline' : flags.map ? 'file' : undefined,
    minify: flags.minify ?? false,
    images: imageOptionsOf(flags),
    format,
  };
}

function imageOptionsOf({ 'inline-images': isOn, 'max-size': maxSize, root }: Flags): ImageOptions | undefined {
  if (!isOn && (maxSize ?? root) !== undefined) throw new Refusal('--max-size and --root need --inline-images.');
  if (root !== undefined && !isFolder(root)) throw new Refusal(`--root takes a folder, and "${root}" is none.`);
  return isOn ? { maxSize: wholeNumber('max-size', maxSize), root } : undefined;
}

function destinationOf({ check, write, out }: Flags): Destination {
  if (check) return { kind: 'nowhere' };
  if (write) return { kind: 'in-place' };
  if (out === '') throw new Refusal('-o takes the name of a file or folder, not an empty string.');
  return out === undefined || out === '-' ? { kind: 'stdout' } : { kind: 'path', path: out };
}
