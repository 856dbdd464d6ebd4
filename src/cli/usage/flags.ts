import { parseArgs } from 'node:util';
import { nearestWord } from '../../engine/diagnose/words/nearest-word.js';
import { causeOf, Refusal } from '../exit/refusal.js';

const options = {
  out: { type: 'string', short: 'o' },
  write: { type: 'boolean', short: 'w' },
  check: { type: 'boolean' },
  lint: { type: 'boolean' },
  diff: { type: 'boolean' },
  fix: { type: 'boolean' },
  recommended: { type: 'boolean' },
  severity: { type: 'string', multiple: true },
  'max-warnings': { type: 'string' },
  suppressions: { type: 'string' },
  'no-suppressions': { type: 'boolean' },
  'suppress-all': { type: 'boolean' },
  'prune-suppressions': { type: 'boolean' },
  'report-unused-disables': { type: 'boolean' },
  watch: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  syntax: { type: 'string' },
  quiet: { type: 'boolean', short: 'q' },
  map: { type: 'boolean' },
  'inline-map': { type: 'boolean' },
  minify: { type: 'boolean' },
  'inline-images': { type: 'boolean' },
  'max-size': { type: 'string' },
  root: { type: 'string' },
  format: { type: 'string' },
  config: { type: 'string' },
  'no-config': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  strictness: { type: 'string' },
  output: { type: 'string' },
  colors: { type: 'string' },
  lengths: { type: 'string' },
  math: { type: 'string' },
  targets: { type: 'string', multiple: true },
  'prefixes-later': { type: 'boolean' },
  'ignore-unsupported': { type: 'string', multiple: true },
  precision: { type: 'string' },
  variables: { type: 'boolean' },
  'variables-files': { type: 'string', multiple: true },
  'variables-ignore': { type: 'string', multiple: true },
  'variables-imports': { type: 'boolean' },
  'at-rules': { type: 'boolean' },
  objects: { type: 'boolean' },
  'ignore-properties': { type: 'string', multiple: true },
  'ignore-values': { type: 'string', multiple: true },
  'properties-syntax': { type: 'string', multiple: true },
  'types-syntax': { type: 'string', multiple: true },
  'descriptors-syntax': { type: 'string', multiple: true },
  units: { type: 'string', multiple: true },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof options }>>['values'];

export function readFlags(args: string[]): { flags: Flags; operands: string[] } {
  rejectUnknownFlags(args);
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { flags: values, operands: positionals };
  } catch (error) {
    throw new Refusal(causeOf(error));
  }
}

function rejectUnknownFlags(args: string[]): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    const nearest = nearestWord(token.name, Object.keys(options));
    throw new Refusal(`Unknown flag ${token.rawName}. ${nearest ? `Did you mean --${nearest}?` : 'See --help.'}`);
  }
}

export function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text)) throw new Refusal(`--${flag} takes a whole number, not "${text}".`);
  return Number(text);
}
