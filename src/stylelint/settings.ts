/** From stylelint's configuration to a checker. */
import type { Config } from 'stylelint';
import { entriesOf } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import { Checker } from '../stylesheet/checker.js';
import type { StylesheetOptions } from '../stylesheet/setup.js';
import { parses } from './css-tree.js';
import type { AddedSyntax } from './syntax-parts.js';
import { translateSyntax } from './translate-syntax.js';
import type { Translation } from './translate-syntax.js';

/** Stylelint reads these by itself, for any rule. */
const commonOptions = ['severity', 'message', 'url', 'reportDisables', 'disableFix'];

export interface Configured {
  checker: Checker;
  isExcused: Translation['isExcused'];
}

/** Where both name the same thing, the rule's options beat `languageOptions`. */
function writtenSyntax(options: StylesheetOptions, { languageOptions }: Config): AddedSyntax {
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
function checkOwnSyntax({ propertiesSyntax, typesSyntax, descriptorsSyntax, units }: StylesheetOptions): void {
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
function configure(options: StylesheetOptions, config: Config): Configured {
  checkOwnSyntax(options);
  const { syntax, isExcused } = translateSyntax(writtenSyntax(options, config));
  const ignoreValues = [options.ignoreValues ?? [], config.languageOptions?.syntax?.cssWideKeywords ?? []].flat();
  const output = options.output ?? 'source';
  return { checker: new Checker({ ...options, ...syntax, output, ignoreValues }, commonOptions), isExcused };
}

let latest: { options: StylesheetOptions; config: Config; configured: Configured } | undefined;

/** Files with the same configuration share a checker, and so its cache. */
export function configuredBy(options: StylesheetOptions, config: Config): Configured {
  if (latest?.options !== options || latest.config.languageOptions !== config.languageOptions)
    latest = { options, config, configured: configure(options, config) };
  return latest.configured;
}
