/** Words the report of what some targets lack. */
import { PREVIEW, specialWords } from '../../../grammar/support/table.js';
import { excerpt, withName } from '../diagnose/words/excerpt.js';
import type { Problem } from '../model/problem.js';
import { asciiLowerCase } from '../syntax/escapes.js';
import type { Audience, Browsers, Release } from './audience.js';
import { historyOf, twinsOf } from './features.js';
import { twinsTaking } from './twins.js';
import type { Use } from './uses.js';

const MAX_BROWSERS = 4;
const MAX_PARTS = 3;

export interface Declaration {
  property: string;
  value: string;
}

/** `chrome 109 to 120 (needs 123)`, for releases of one browser. */
function describeReleases(releases: Release[], { feature }: Use): string {
  const [oldest, ...later] = releases.toSorted((a, b) => a.version - b.version);
  if (!oldest) return '';
  const newest = later.at(-1);
  const names = newest
    ? `${oldest.name} ${later.length > 1 ? 'to' : 'and'} ${newest.name.split(' ')[1] ?? ''}`
    : oldest.name;
  const spans = historyOf(feature)[oldest.column] ?? [];
  const next = spans.find(([since]) => since > oldest.version && since < PREVIEW);
  const past = spans.findLast(([, until]) => until <= oldest.version);
  return next ? `${names} (needs ${next[0]})` : past ? `${names} (gone since ${past[1]})` : names;
}

function describeBrowsers(releases: Release[], use: Use): string {
  const columns = [...new Set(releases.map(({ column }) => column))].sort((a, b) => a - b);
  const texts = columns.map((own) =>
    describeReleases(
      releases.filter(({ column }) => column === own),
      use,
    ),
  );
  const others = texts.length - MAX_BROWSERS;
  return others > 1 ? `${texts.slice(0, MAX_BROWSERS).join(', ')} and ${others} more` : texts.join(', ');
}

function describePart({ feature, inProperty, start, end }: Use, { property, value }: Declaration): string {
  if (inProperty) return `"${excerpt(property)}"`;
  const { scope, word } = feature;
  if (word === specialWords.typedArithmetic) return 'Multiplying or dividing by a value with a unit';
  if (word === specialWords.divisionByZero) return 'Dividing by zero';
  if (/^1[a-z]+$/.test(word)) return `The unit "${word.slice(1)}"`;
  const text = word === '<string>' ? 'A string' : `"${word.endsWith('()') ? word : excerpt(value.slice(start, end))}"`;
  return scope.endsWith('()') ? `${text} in ${scope}` : text;
}

/** The names to add: those under which the whole declaration would pass or, failing that, those of the part itself. */
function twinsFor(use: Use, uses: Use[], lacking: Browsers, audience: Audience, declaration: Declaration): string[] {
  const own = twinsOf(use.feature).filter(({ feature }) => lacking & ~audience.lacking(feature));
  const { property, value } = declaration;
  const whole = use.inProperty ? [] : twinsTaking(asciiLowerCase(property), value, uses, lacking, audience);
  return whole.length > 0 ? whole : own.map(({ name }) => name);
}

function describeUse(use: Use, lacking: Release[], twins: string[], declaration: Declaration): string {
  const part = describePart(use, declaration);
  const isInNone = historyOf(use.feature).every((spans) => spans.every(([since]) => since === PREVIEW));
  const hint = twins.length > 0 ? ` Add ${twins.map((name) => `"${name}"`).join(' and ')} too.` : '';
  return `${part} is ${isInNone ? 'in no browser' : `not in ${describeBrowsers(lacking, use)}`}.${hint}`;
}

/** Starts with the part that most of `among` lack, and goes on until each of them has its reason. */
export function wordUnsupported(
  uses: Use[],
  among: Browsers,
  audience: Audience,
  declaration: Declaration,
): Problem | undefined {
  const sentences: string[] = [];
  let first: Use | undefined;
  let left = among;
  const reachOf = ({ feature }: Use): number => audience.among(audience.lacking(feature) & left).length;
  while (left && uses.length > 0 && sentences.length < MAX_PARTS) {
    const use = uses.reduce((best, each) => (reachOf(each) > reachOf(best) ? each : best));
    const lacking = audience.lacking(use.feature) & left;
    if (!lacking) break;
    const twins = twinsFor(use, uses, lacking, audience, declaration);
    sentences.push(describeUse(use, audience.among(lacking), twins, declaration));
    first ??= use;
    left &= ~lacking;
  }
  if (!first) return undefined;
  const { start, end, inProperty } = first;
  return {
    code: 'unsupported',
    message: `Unsupported "${withName(declaration.property, excerpt(declaration.value))}". ${sentences.join(' ')}`,
    start,
    end,
    ...(inProperty && { inProperty }),
    browsers: audience.among(among).map(({ name }) => name),
  };
}
