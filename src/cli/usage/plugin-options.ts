/** The plugin's options, from the config file and the flags. */
import { dirname, resolve } from 'node:path';
import { configure } from '../../stylesheet/options.js';
import type { Options } from '../../stylesheet/options.js';
import { causeOf, Refusal } from '../exit/refusal.js';
import { loadConfig } from './config.js';
import { wholeNumber } from './flags.js';
import type { Flags } from './flags.js';

export async function readPluginOptions(flags: Flags, file: string | undefined): Promise<Options> {
  const configured = file === undefined ? {} : checked(await loadConfig(file), `${file}: `);
  const flagged = Object.entries(optionsOf(flags, configured)).filter(([, value]) => value !== undefined);
  // A run from a folder below must find the same suppressions.
  const { suppressions } = configured;
  const located = file && typeof suppressions === 'string' && { suppressions: resolve(dirname(file), suppressions) };
  return checked({ ...configured, ...located, ...Object.fromEntries(flagged) });
}

function checked(candidate: unknown, origin = ''): Options {
  const options = candidate as Options;
  try {
    configure(options);
    return options;
  } catch (error) {
    throw new Refusal(origin + causeOf(error));
  }
}

function optionsOf(flags: Flags, configured: Options): Record<keyof Options, unknown> {
  if (flags.output?.endsWith('.css'))
    throw new Refusal(`--output chooses the spelling of values. To name a file, use -o ${flags.output}.`);
  const pairs = (flag: keyof typeof examples, texts = flags[flag]): Pair[] | undefined =>
    texts?.map((text) => splitPair(flag, text, '='));
  const severities = recordOf(pairs('severity', patternsOf(flags.severity)));
  return {
    recommended: flags.recommended,
    strictness: flags.strictness,
    severity: severities && { ...configured.severity, ...severities },
    maxWarnings: wholeNumber('max-warnings', flags['max-warnings']),
    suppressions: flags['no-suppressions'] ? false : flags.suppressions,
    reportUnusedDisables: flags['report-unused-disables'],
    output: flags.output ?? (flags.minify ? 'shortest' : undefined),
    colors: flags.colors,
    lengths: flags.lengths,
    math: flags.math,
    precision: wholeNumber('precision', flags.precision),
    ignoreProperties: patternsOf(flags['ignore-properties']),
    ignoreValues: flags['ignore-values'],
    propertiesSyntax: recordOf(pairs('properties-syntax')),
    typesSyntax: recordOf(pairs('types-syntax')),
    descriptorsSyntax: descriptorsOf(pairs('descriptors-syntax')),
    ignoreFiles: undefined,
    targets: flags.targets?.join() === 'project' ? true : flags.targets,
    prefixesLater: flags['prefixes-later'],
    ignoreUnsupported: patternsOf(flags['ignore-unsupported']),
    variables: variablesOf(flags, configured),
    atRules: flags['at-rules'],
    objects: flags.objects,
    units: unitsOf(pairs('units')),
  };
}

const patternsOf = (lists: string[] | undefined): string[] | undefined =>
  lists?.flatMap((text) => (text.startsWith('/') ? text : text.split(',')));

/** Each flag sets its own part of the option, and leaves the rest as configured. */
function variablesOf(flags: Flags, { variables }: Options): Options['variables'] {
  const { 'variables-files': files, 'variables-ignore': ignore, 'variables-imports': imports } = flags;
  if (!flags.variables && !files && !ignore && !imports) return undefined;
  return {
    ...(typeof variables === 'object' && variables),
    ...(files && { files }),
    ...(imports && { imports }),
    ...(ignore && { ignore: patternsOf(ignore) }),
  };
}

type Pair = [name: string, value: string];

const examples = {
  severity: 'missing-unit=warn',
  'properties-syntax': "'float=| top-corner'",
  'types-syntax': "'color=| brand'",
  'descriptors-syntax': "'font-face.font-display=| eager'",
  units: 'length=rpx,upx',
};

function splitPair(flag: keyof typeof examples, text: string, separator: string): Pair {
  const at = text.indexOf(separator);
  if (at < 1) throw new Refusal(`--${flag} takes the form ${examples[flag]}, not "${text}".`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

const recordOf = (pairs: Pair[] | undefined): object | undefined => pairs && Object.fromEntries(pairs);

function descriptorsOf(pairs: Pair[] | undefined): object | undefined {
  const rules = new Map<string, object>();
  for (const [name, syntax] of pairs ?? []) {
    const [rule, descriptor] = splitPair('descriptors-syntax', name, '.');
    rules.set(rule, { ...rules.get(rule), [descriptor]: syntax });
  }
  return pairs && Object.fromEntries(rules);
}

function unitsOf(pairs: Pair[] | undefined): object | undefined {
  const units = new Map<string, string[]>();
  for (const [dimension, list] of pairs ?? []) units.set(dimension, list.split(',').concat(units.get(dimension) ?? []));
  return pairs && Object.fromEntries(units);
}
