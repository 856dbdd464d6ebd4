/** From stylelint's configuration to ours. */
import type { Config } from 'stylelint';
import { entriesOf, isRecord } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import { configure } from '../stylesheet/options.js';
import type { Configuration, Options } from '../stylesheet/options.js';
import { parses } from './css-tree.js';
import { ReferenceFiles } from './reference-files.js';
import type { AddedSyntax } from './syntax-parts.js';
import { translateSyntax } from './translate-syntax.js';
import type { Translation } from './translate-syntax.js';

/** Stylelint reads these by itself, for any rule. A `severity` that is an object, by code, is ours. */
const commonOptions = ['severity', 'message', 'url', 'reportDisables', 'disableFix'];

export type RuleOptions = Omit<Options, 'strictness'>;

export interface Configured {
  configuration: Configuration;
  referenceFiles: ReferenceFiles;
  isExcused: Translation['isExcused'];
}

/** Where both name the same thing, the rule's options beat `languageOptions`. */
function writtenSyntax(options: RuleOptions, { languageOptions }: Config): AddedSyntax {
  const { properties, types, units, atRules = {} } = languageOptions?.syntax ?? {};
  const descriptors = Object.fromEntries(Object.entries(atRules).map(([name, rule]) => [name, rule.descriptors ?? {}]));
  const merged = <Name extends keyof AddedSyntax>(name: Name, shared: object | undefined): AddedSyntax[Name] =>
    ({ ...shared, ...options[name] }) as AddedSyntax[Name];
  return {
    propertiesSyntax: merged('propertiesSyntax', properties),
    typesSyntax: merged('typesSyntax', types),
    descriptorsSyntax: merged('descriptorsSyntax', descriptors),
    units: merged('units', units),
  };
}

/** Throws on a grammar that the core rule could not parse either, and on a bad option that it does not have. */
function checkOwnSyntax({ propertiesSyntax, typesSyntax, descriptorsSyntax, units }: RuleOptions): void {
  const unparsed = (option: string, entries: unknown): Record<string, string> =>
    Object.fromEntries(
      entriesOf(option, entries).filter(([, syntax]) => typeof syntax !== 'string' || !parses(syntax)),
    ) as Record<string, string>;
  const rules = entriesOf('descriptorsSyntax', descriptorsSyntax);
  readOptions({
    propertiesSyntax: unparsed('propertiesSyntax', propertiesSyntax),
    typesSyntax: unparsed('typesSyntax', typesSyntax),
    descriptorsSyntax: Object.fromEntries(
      rules.map(([name, rule]) => [name, unparsed(`descriptorsSyntax.${name}`, rule)]),
    ),
    units,
  });
}

/** Throws a `TypeError` on a bad option. */
function read(options: RuleOptions, config: Config): Configured {
  checkOwnSyntax(options);
  const { syntax, isExcused } = translateSyntax(writtenSyntax(options, config));
  const ignoreValues = [options.ignoreValues ?? [], config.languageOptions?.syntax?.cssWideKeywords ?? []].flat();
  const output = options.output ?? 'source';
  if ('strictness' in options) throw new TypeError('The option strictness is for the PostCSS plugin. Use severity.');
  const own = Object.fromEntries(Object.entries(options).filter(([name]) => !commonOptions.includes(name)));
  const severity = isRecord(options.severity) ? options.severity : undefined;
  const configuration = configure({ ...own, ...syntax, output, ignoreValues, severity });
  return { configuration, referenceFiles: new ReferenceFiles(configuration), isExcused };
}

let latest: { options: RuleOptions; config: Config; configured: Configured } | undefined;

/** Files with the same configuration share its caches. */
export function configuredBy(options: RuleOptions, config: Config): Configured {
  if (latest?.options !== options || latest.config.languageOptions !== config.languageOptions)
    latest = { options, config, configured: read(options, config) };
  return latest.configured;
}
