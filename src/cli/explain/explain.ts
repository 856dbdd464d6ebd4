/** `explain border` and `explain 'flex: 1'`. */
import type { Settings } from '../../engine/canonical/settings.js';
import { outcomeOf } from '../../engine/canonicalize.js';
import { nearestWord } from '../../engine/diagnose/words/nearest-word.js';
import { judge } from '../../engine/judge.js';
import type { Entry } from '../../engine/match/grammar.js';
import { readSetup } from '../../stylesheet/setup.js';
import type { Setup } from '../../stylesheet/setup.js';
import { exitCodes, Refusal } from '../exit/refusal.js';
import type { ExplainCommand } from '../usage/command.js';
import { describeBrowsers } from './browsers.js';
import { matchedTerms } from './matched-terms.js';

type Row = [label: string, text: string | undefined];

export function explain({ subject, options }: ExplainCommand): number {
  if (subject === '') throw new Refusal("explain takes a name or a declaration: explain border, explain 'flex: 1'.");
  const setup = readSetup(options, ['strictness']);
  const [head = '', ...tail] = subject.split(':');
  const name = head.trim();
  const value = tail
    .join(':')
    .replace(/(!\s*important\s*)?;?$/i, '')
    .trim();
  return tail.length > 0 ? explainDeclaration(name, value, setup) : explainName(name, setup.settings);
}

function print(title: string, rows: Row[]): void {
  const lines = rows.flatMap(([label, text]) =>
    text ? text.split('\n').map((line, index) => `  ${(index === 0 ? label : '').padEnd(11)}${line}`) : [],
  );
  console.log([title, ...lines].join('\n'));
}

/** The name is that of a property, a `<type>`, a `function()` or an `@at-rule descriptor`. */
function explainName(name: string, { grammar }: Settings): number {
  const key = [name, name.toLowerCase(), `<${name}>`].find((candidate) => grammar.definitionOf(candidate));
  if (key === undefined) {
    const nearest = nearestWord(name.toLowerCase(), grammar.keys());
    throw new Refusal(`No grammar is known for "${name}".${nearest ? ` Did you mean "${nearest}"?` : ''}`);
  }
  const aliasOf = grammar.definitionOf(key)?.aliasOf;
  const { syntax, initial, longhands, resetLonghands, link } = grammar.definitionOf(aliasOf ?? key) ?? {};
  print(key, [
    ['Alias of', aliasOf],
    ['Grammar', syntax],
    ['Initial', initial],
    ['Longhands', longhands?.join(', ')],
    ['Resets', resetLonghands?.join(', ')],
    ['Link', link],
  ]);
  return exitCodes.success;
}

function explainDeclaration(name: string, value: string, { settings, targetsAt }: Setup): number {
  const [, atRule, property = name] = /^@(\S+)\s+(.+)$/.exec(name.toLowerCase()) ?? [];
  const outcome = outcomeOf(property, value, settings, atRule);
  const targets = targetsAt?.(undefined);
  const problem =
    'problem' in outcome ? outcome.problem : targets?.problemOf(property, value, settings, atRule, targets.all);
  const entry = settings.grammar.find(atRule ? `@${atRule} ${property}` : property.toLowerCase());
  print(`${name}: ${value}`, [
    ['Grammar', entry?.definition.syntax],
    ['Matched', entry && outcome.status === 'valid' ? matchOf(entry, value, settings) : undefined],
    ['Result', outcome.status === 'valid' ? `${property}: ${outcome.value}` : undefined],
    ['Skipped', outcome.status === 'skipped' ? outcome.reason : undefined],
    ['Browsers', 'problem' in outcome ? undefined : describeBrowsers({ property, value, atRule }, settings)],
    ['Problem', problem && `${problem.message} (${problem.code})`],
    ['Link', entry?.definition.link],
  ]);
  return problem ? exitCodes.problems : exitCodes.success;
}

function matchOf(entry: Entry, value: string, settings: Settings): string | undefined {
  const verdict = judge(entry, value, { ...settings, output: 'source' });
  return verdict.status === 'valid' ? matchedTerms(verdict.match, value) : undefined;
}
