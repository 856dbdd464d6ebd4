/** From stylelint's configuration to the engine's settings. */
import type { Config } from 'stylelint';
import type { Settings } from '../engine/canonical/settings.js';
import { entriesOf } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import type { ValueOptions } from '../engine/options.js';

/** Stylelint reads these by itself, for any rule. */
const commonOptions = ['severity', 'message', 'url', 'reportDisables', 'disableFix'];

/** Throws a `TypeError` on a bad option. Where both name the same thing, the rule's options beat `languageOptions`. */
export function readSettings(options: ValueOptions, { languageOptions }: Config): Settings {
  const { properties, types, units, atRules = {}, cssWideKeywords = [] } = languageOptions?.syntax ?? {};
  const descriptors = Object.fromEntries(Object.entries(atRules).map(([name, rule]) => [name, rule.descriptors ?? {}]));
  const merged = <Name extends keyof ValueOptions>(name: Name, shared: ValueOptions[Name]): ValueOptions[Name] =>
    Object.fromEntries([...entriesOf(name, shared), ...entriesOf(name, options[name])]) as ValueOptions[Name];
  return readOptions(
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
