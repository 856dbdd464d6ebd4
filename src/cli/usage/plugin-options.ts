/** The plugin's options, from the config file and the flags. */
import { configure } from '../../stylesheet/options.js';
import type { Options } from '../../stylesheet/options.js';
import { causeOf, Refusal } from '../exit/refusal.js';
import { loadConfig } from './config.js';
import { wholeNumber } from './flags.js';
import type { Flags } from './flags.js';

export async function readPluginOptions(flags: Flags, file: string | undefined): Promise<Options> {
  const configured = file === undefined ? {} : checked(await loadConfig(file), `${file}: `);
  const flagged = Object.entries(optionsOf(flags, configured)).filter(([, value]) => value !== undefined);
  return checked({ ...configured, ...Object.fromEntries(flagged) });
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
  const pairs = (flag: 'properties-syntax' | 'types-syntax' | 'descriptors-syntax' | 'units'): Pair[] | undefined =>
    flags[flag]?.map((text) => splitPair(flag, text, '='));
  return {
    strictness: flags.strictness,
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
  const { 'variables-files': files, 'variables-ignore': ignore } = flags;
  if (!flags.variables && !files && !ignore) return undefined;
  return {
    ...(typeof variables === 'object' && variables),
    ...(files && { files }),
    ...(ignore && { ignore: patternsOf(ignore) }),
  };
}

type Pair = [name: string, value: string];

const examples = {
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
