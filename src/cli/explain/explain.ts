/** `explain border`, `explain 'flex: 1'` and `explain '@media (hover)'`. */
import { outcomeOfPrelude } from '../../engine/at-rules/prelude.js';
import type { Condition, Feature } from '../../engine/at-rules/reader.js';
import type { Settings } from '../../engine/canonical/settings.js';
import { outcomeOf } from '../../engine/canonicalize.js';
import { nearestWord } from '../../engine/diagnose/words/nearest-word.js';
import { firstReleases } from '../../engine/first-releases.js';
import { judge } from '../../engine/judge.js';
import type { Entry } from '../../engine/match/grammar.js';
import type { Subject } from '../../engine/survey.js';
import { configure } from '../../stylesheet/options.js';
import type { Configuration } from '../../stylesheet/options.js';
import { exitCodes, Refusal } from '../exit/refusal.js';
import { printable } from '../reports/terminal.js';
import type { ExplainCommand } from '../usage/command.js';
import { matchedTerms } from './matched-terms.js';

type Row = [label: string, text: string | undefined];

export function explain({ subject, options }: ExplainCommand): number {
  if (subject === '') throw new Refusal("explain takes a name or a declaration: explain border, explain 'flex: 1'.");
  const configuration = configure(options);
  const [, atRule, prelude = ''] =
    /^@(media|container|supports|import)\b\s*([^]*?)\s*(?:\{\s*\}?|;)?$/i.exec(subject) ?? [];
  if (atRule) return explainPrelude(atRule.toLowerCase(), prelude, configuration);
  const [head = '', ...tail] = subject.split(':');
  const name = head.trim();
  const value = tail
    .join(':')
    .replace(/(!\s*important\s*)?;?$/i, '')
    .trim();
  return tail.length > 0 ? explainDeclaration(name, value, configuration) : explainName(name, configuration.settings);
}

function print(title: string, rows: Row[]): void {
  const lines = rows.flatMap(([label, text]) =>
    text ? text.split('\n').map((line, index) => `  ${(index === 0 ? label : '').padEnd(11)}${line}`) : [],
  );
  console.log([title, ...lines].map(printable).join('\n'));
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

function explainDeclaration(name: string, value: string, { settings, targetsAt }: Configuration): number {
  const [, atRule, property = name] = /^@(\S+)\s+(.+)$/.exec(name.toLowerCase()) ?? [];
  const outcome = outcomeOf(property, value, settings, atRule);
  const targets = targetsAt?.(undefined);
  if (targets?.complaint) throw new Refusal(targets.complaint);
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

function explainPrelude(atRule: string, prelude: string, { settings, targetsAt }: Configuration): number {
  const outcome = outcomeOfPrelude(atRule, prelude, settings);
  const targets = targetsAt?.(undefined);
  const { value, needs = [], queries = [] } = outcome.status === 'valid' ? outcome : {};
  const problem =
    'problem' in outcome ? outcome.problem : targets?.problemOfRule(`@${atRule}`, prelude, needs, targets.all);
  const features = queries.flatMap(({ condition }) => (condition ? featuresIn(condition) : []));
  print(`@${atRule} ${prelude}`, [
    [
      'Features',
      [...new Set(features.map(({ name, entry }) => `${name}: ${entry.definition.syntax ?? ''}`))].join('\n'),
    ],
    ['Result', value && `@${atRule} ${value}`],
    ['Skipped', outcome.status === 'skipped' ? 'It is for certain browsers, or for another tool.' : undefined],
    ['Problem', problem && `${problem.message} (${problem.code})`],
    ['Link', problem?.link ?? features[0]?.entry.definition.link],
  ]);
  return problem ? exitCodes.problems : exitCodes.success;
}

function featuresIn(condition: Condition): Feature[] {
  if (condition.kind === 'feature' || condition.kind === 'verbatim')
    return condition.kind === 'feature' ? [condition] : [];
  return (
    'operands' in condition ? condition.operands : ['inner' in condition ? condition.inner : condition.operand]
  ).flatMap(featuresIn);
}

function matchOf(entry: Entry, value: string, settings: Settings): string | undefined {
  const verdict = judge(entry, value, { ...settings, output: 'source' });
  return verdict.status === 'valid' ? matchedTerms(verdict.match, value) : undefined;
}

const mainBrowsers = ['chrome', 'edge', 'firefox', 'safari', 'ios_saf'];

/** The first release of each main browser that takes a declaration: `chrome 108, firefox 101; not in safari`. */
function describeBrowsers(subject: Subject, settings: Settings): string | undefined {
  const releases = firstReleases(subject, settings);
  if (!releases) return undefined;
  const taking = mainBrowsers.flatMap((name) => {
    const [since, until] = releases.get(name) ?? [];
    if (since === undefined) return [];
    return `${since ? `${name} ${since}` : `every ${name}`}${until === Infinity ? '' : ` (gone since ${until})`}`;
  });
  const lacking = mainBrowsers.filter((name) => !releases.get(name));
  return [taking.join(', '), lacking.length > 0 ? `not in ${lacking.join(', ')}` : ''].filter(Boolean).join('; ');
}
