/** From the arguments to what the user asks for. */
import type { Options as ImageOptions } from '../../inline-images/inliner.js';
import { readIgnoredFiles } from '../../stylesheet/ignored-files.js';
import type { Options } from '../../stylesheet/options.js';
import { Refusal } from '../exit/refusal.js';
import type { Destination } from '../files/destination.js';
import { isFolder, STDIN } from '../files/inputs.js';
import { isExclusion } from '../files/selection.js';
import type { Choice } from '../files/selection.js';
import { formats } from '../reports/report.js';
import type { Format } from '../reports/report.js';
import { findConfig } from './config.js';
import { readFlags, wholeNumber } from './flags.js';
import type { Flags } from './flags.js';
import { readPluginOptions } from './plugin-options.js';
import { languageNamed } from './syntax.js';

export interface RunCommand extends Choice {
  kind: 'run';
  destination: Destination;
  options: Options;
  map: 'file' | 'inline' | undefined;
  minify: boolean;
  images: ImageOptions | undefined;
  /** No image or source map outside it is read. */
  root: string;
  format: Format;
  quiet: boolean;
  watch: boolean;
  fix: boolean;
  suppressAll: boolean;
  prune: boolean;
  /** Looks for the config file, which may come and go under `--watch`. */
  findConfig: () => string | undefined;
}

export interface ExplainCommand {
  kind: 'explain';
  subject: string;
  options: Options;
}

export interface DiffCommand extends Pick<RunCommand, 'ignore' | 'format' | 'quiet'> {
  kind: 'diff';
  before: string;
  after: string;
  precision: number | undefined;
}

export type Command = RunCommand | DiffCommand | ExplainCommand | { kind: 'help' } | { kind: 'version' };

const ofOutput = ['write', 'out', 'map', 'inline-map', 'minify', 'inline-images'] as const;
/** They act on the problems of files, so they mean `--lint` unless `--check` is given. */
const onProblems = ['fix', 'suppress-all', 'prune-suppressions'] as const;

const conflicts: [keyof Flags, readonly (keyof Flags)[]][] = [
  ['check', ofOutput],
  ['lint', ['check', ...ofOutput]],
  ['fix', ['watch', ...ofOutput]],
  ['suppress-all', ['watch', 'no-suppressions', ...ofOutput]],
  ['prune-suppressions', ['watch', 'no-suppressions', ...ofOutput]],
  ['suppressions', ['no-suppressions']],
  ['write', ['out']],
  ['map', ['inline-map']],
  ['config', ['no-config']],
];

export async function readCommand(args: string[]): Promise<Command> {
  const { flags, operands } = readFlags(args);
  if (flags.help) return { kind: 'help' };
  if (flags.version) return { kind: 'version' };
  if (flags.diff) return diffCommand(flags, operands);
  for (const [flag, others] of conflicts) {
    const other = flag in flags && others.find((name) => name in flags);
    if (other) throw new Refusal(`--${flag} and --${other} cannot be used together.`);
  }
  if (!flags.check && onProblems.some((flag) => flag in flags)) flags.lint = true;
  const configFile = (): string | undefined =>
    flags.config ?? (flags['no-config'] ? undefined : findConfig(process.cwd()));
  const options = await readPluginOptions(flags, configFile());
  if (operands[0] === 'explain') return { kind: 'explain', subject: operands.slice(1).join(' ').trim(), options };
  const command = runCommand(flags, withDefault(operands, flags));
  if ((command.suppressAll || command.prune) && options.suppressions === false)
    throw new Refusal('The config file has suppressions switched off, so there is no file to write.');
  // Where there is output, an ignored file is still a part of it.
  const isIgnored = command.destination.kind === 'nowhere' ? readIgnoredFiles(options.ignoreFiles) : undefined;
  return { ...command, isIgnored, withTemplates: options.recommended, options, findConfig: configFile };
}

function formatOf(flags: Flags): Format {
  const format = formats.find((name) => name === (flags.format ?? 'text'));
  if (!format) throw new Refusal(`--format takes one of ${formats.join(', ')}, not "${flags.format ?? ''}".`);
  return format;
}

/** It reads no config file, whose options are about checks and spellings, and must not loosen a comparison. */
async function diffCommand(flags: Flags, operands: string[]): Promise<DiffCommand> {
  const other = Object.keys(flags).find((flag) => !/^(?:diff|format|precision|quiet|ignore|no-config)$/.test(flag));
  if (other) throw new Refusal(`--diff and --${other} cannot be used together.`);
  const [before, after, extra] = operands;
  if (before === undefined || after === undefined || extra !== undefined)
    throw new Refusal('--diff takes two files or two folders. Either file may be -, for standard input.');
  if (before === STDIN && after === STDIN) throw new Refusal('Only one of the two inputs can be standard input.');
  const { precision } = await readPluginOptions(flags, undefined);
  const { ignore = [], quiet = false } = flags;
  return { kind: 'diff', before, after, ignore, precision, format: formatOf(flags), quiet };
}

function withDefault(operands: string[], { lint, syntax }: Flags): string[] {
  if (!operands.every(isExclusion)) return operands;
  const isPiped = syntax !== undefined && operands.length === 0 && !process.stdin.isTTY;
  if (lint && !isPiped) return ['.', ...operands];
  if (operands.length > 0 || process.stdin.isTTY)
    throw new Refusal('Name a file, a folder or a glob, or pipe CSS in. To check a whole project, use --lint.');
  return [STDIN];
}

function runCommand(flags: Flags, operands: string[]): Omit<RunCommand, 'options' | 'findConfig'> {
  if (flags.write && operands.includes(STDIN))
    throw new Refusal('--write needs files. For standard input, use -o or standard output.');
  for (const flag of onProblems)
    if (flags[flag] && operands.includes(STDIN)) throw new Refusal(`--${flag} needs files, and not standard input.`);
  if (flags.watch && operands.includes(STDIN)) throw new Refusal('--watch needs files, or --lint.');
  if (flags.ignore?.some((glob) => glob === '' || isExclusion(glob)))
    throw new Refusal('--ignore takes a glob with no leading "!", such as vendor or \'*.min.css\'.');
  const destination = destinationOf(flags);
  const inlinesMap = flags['inline-map'] ?? (flags.map && destination.kind === 'stdout');
  return {
    kind: 'run',
    operands,
    ignore: flags.ignore ?? [],
    lint: flags.lint ?? false,
    syntax: flags.syntax === undefined ? undefined : languageNamed(flags.syntax),
    destination,
    map: inlinesMap ? 'inline' : flags.map ? 'file' : undefined,
    minify: flags.minify ?? false,
    images: imageOptionsOf(flags),
    root: flags.root ?? '.',
    format: formatOf(flags),
    quiet: flags.quiet ?? false,
    watch: flags.watch ?? false,
    fix: flags.fix ?? false,
    suppressAll: flags['suppress-all'] ?? false,
    prune: flags['prune-suppressions'] ?? false,
  };
}

function imageOptionsOf(flags: Flags): ImageOptions | undefined {
  const { 'inline-images': isOn, 'max-size': maxSize, root } = flags;
  if (!isOn && maxSize !== undefined) throw new Refusal('--max-size needs --inline-images.');
  if (root !== undefined && !(isOn ?? flags.map ?? flags['inline-map']))
    throw new Refusal('--root needs --inline-images, --map or --inline-map.');
  if (root !== undefined && !isFolder(root)) throw new Refusal(`--root takes a folder, and "${root}" is none.`);
  return isOn ? { maxSize: wholeNumber('max-size', maxSize), root } : undefined;
}

function destinationOf({ check, lint, write, out }: Flags): Destination {
  if (check ?? lint) return { kind: 'nowhere' };
  if (write) return { kind: 'in-place' };
  if (out === '') throw new Refusal('-o takes the name of a file or folder, not an empty string.');
  return out === undefined || out === '-' ? { kind: 'stdout' } : { kind: 'path', path: out };
}
