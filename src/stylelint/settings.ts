/** From stylelint's configuration to a checker. */
import type { Config } from 'stylelint';
import { entriesOf } from '../engine/option-checks.js';
import type { ValueOptions } from '../engine/options.js';
import { Checker } from '../stylesheet/checker.js';
import type { StylesheetOptions } from '../stylesheet/setup.js';

/** Stylelint reads these by itself, for any rule. */
const commonOptions = ['severity', 'message', 'url', 'reportDisables', 'disableFix'];

/** Throws a `TypeError` on a bad option. Where both name the same thing, the rule's options beat `languageOptions`. */
function readChecker(options: StylesheetOptions, { languageOptions }: Config): Checker {
  const { properties, types, units, atRules = {}, cssWideKeywords = [] } = languageOptions?.syntax ?? {};
  const descriptors = Object.fromEntries(Object.entries(atRules).map(([name, rule]) => [name, rule.descriptors ?? {}]));
  const merged = <Name extends keyof ValueOptions>(name: Name, shared: ValueOptions[Name]): ValueOptions[Name] =>
    Object.fromEntries([...entriesOf(name, shared), ...entriesOf(name, options[name])]) as ValueOptions[Name];
  return new Checker(
    {
      ...options,
      output: options.output ?? 'source',
      propertiesSyntax: merged('propertiesSyntax', properties),
      typesSyntax: merged('typesSyntax', types),
      descriptorsSyntax: merged('descriptorsSyntax', descriptors),
      units: merged('units', units),
      ignoreValues: [options.ignoreValues ?? [], cssWideKeywords].flat(),
    },
    commonOptions,
  );
}

let latest: { options: StylesheetOptions; config: Config; checker: Checker } | undefined;

/** Files with the same configuration share a checker, and so its cache. */
export function checkerFor(options: StylesheetOptions, config: Config): Checker {
  if (latest?.options !== options || latest.config.languageOptions !== config.languageOptions)
    latest = { options, config, checker: readChecker(options, config) };
  return latest.checker;
}
