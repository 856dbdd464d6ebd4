/** A feature's history: which releases of each browser have it. */
import type { BrowserName, Browsers, CompatStatement, SimpleSupportStatement } from '@mdn/browser-compat-data';
import type { Engine, Versions } from '../patches/patch.js';
import { PREVIEW } from '../table.js';
import type { Span } from '../table.js';

/** Every browser that both know: its name in browserslist, its name in the data, and the browser that it follows. */
export const browsers: [name: string, source: BrowserName, engine?: Engine][] = [
  ['chrome', 'chrome', 'chrome'],
  ['edge', 'edge', 'chrome'],
  ['firefox', 'firefox', 'firefox'],
  ['safari', 'safari', 'safari'],
  ['ios_saf', 'safari_ios', 'safari'],
  ['and_chr', 'chrome_android', 'chrome'],
  ['and_ff', 'firefox_android', 'firefox'],
  ['samsung', 'samsunginternet_android', 'chrome'],
  ['opera', 'opera', 'chrome'],
  ['op_mob', 'opera_android', 'chrome'],
  ['android', 'webview_android', 'chrome'],
  ['ie', 'ie'],
];

/** The spans of each of `browsers`. */
export type History = Span[][];

export const nowhere: History = browsers.map(() => []);
export const everywhere: History = browsers.map(() => [[0, Infinity]]);

function joinSpans(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const [since, until] of spans.toSorted(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && since <= last[1]) last[1] = Math.max(last[1], until);
    else if (since < until) joined.push([since, until]);
  }
  return joined;
}

export const unionOf = (histories: History[]): History =>
  browsers.map((_, column) => joinSpans(histories.flatMap((history) => history[column] ?? [])));

/** `≤37` says that nobody knows how much earlier it was, so no earlier release is said to lack it. */
function spanOf({ version_added: added, version_removed: removed }: SimpleSupportStatement): Span[] {
  const numberOf = (version: string): number =>
    version === 'preview' ? PREVIEW : parseFloat(version.replace('≤', ''));
  return added ? [[added.startsWith('≤') ? 0 : numberOf(added), removed ? numberOf(removed) : Infinity]] : [];
}

/**
 * The history of a feature under each name that it has had. A partial implementation parses, and so it counts, except
 * in the engines that are named as `unparsed`.
 */
export function historiesOf(name: string, { support }: CompatStatement, unparsed: Engine[] = []): Map<string, History> {
  const histories = new Map([[name, nowhere]]);
  browsers.forEach(([, source, engine], column) => {
    for (const statement of [support[source] ?? []].flat()) {
      if (statement.flags || (statement.partial_implementation && engine && unparsed.includes(engine))) continue;
      const spelling = statement.alternative_name?.replace('()', '') ?? (statement.prefix ?? '') + name;
      const history = nowhere.with(column, spanOf(statement));
      histories.set(spelling, unionOf([histories.get(spelling) ?? nowhere, history]));
    }
  });
  return histories;
}

/** The first release of a browser that is built on this release of Chromium, or on a later one. */
function releaseOnBlink(source: BrowserName, version: number, data: Browsers): number {
  if (version === 0 || version === Infinity || source === 'chrome') return version;
  const releases = Object.entries(data[source].releases)
    .filter(([, { engine }]) => engine === 'Blink')
    .map(([name, { engine_version }]) => [parseFloat(name), Number(engine_version)] as const);
  const built = releases.filter(([, blink]) => blink >= version).map(([release]) => release);
  return built.length > 0 ? Math.min(...built) : Math.max(...releases.map(([release]) => release)) + 1;
}

/** Internet Explorer lacks what is new to the data, unless Chrome always had that. What it does have, Edge always had. */
export function withVersions(before: History | undefined, versions: Versions, data: Browsers): History {
  return browsers.map(([, source, engine], column) => {
    if (source === 'edge' && versions.ie !== undefined && versions.ie !== false) return [[0, Infinity]];
    const isNew = !before && (versions.chrome ?? 0) !== 0;
    const stated = engine ? versions[engine] : (versions.ie ?? (isNew ? false : undefined));
    if (stated === undefined) return (before ?? everywhere)[column] ?? [];
    if (stated === false) return [];
    const [since, until] = typeof stated === 'number' ? [stated, Infinity] : stated;
    const follow = (version: number): number => (engine === 'chrome' ? releaseOnBlink(source, version, data) : version);
    return joinSpans([[follow(since), follow(until)]]);
  });
}

/**
 * The data denies a feature to a browser where it has no effect, as `cursor: grab` has none on a phone. But the parser is
 * the engine's, so a browser that is said to lack a feature to this day takes it from when its engine did.
 */
export function withEngines(history: History, data: Browsers): History {
  const lastingOf = (spans: Span[] = []): Span | undefined =>
    spans.find(([since, until]) => since < PREVIEW && until === Infinity);
  return browsers.map(([, source, engine], column) => {
    const own = history[column] ?? [];
    const [start] = lastingOf(history[browsers.findIndex(([name]) => name === engine)]) ?? [];
    if (start === undefined || lastingOf(own)) return own;
    const since = engine === 'chrome' ? releaseOnBlink(source, start, data) : start;
    return Object.keys(data[source].releases).some((release) => parseFloat(release) >= since)
      ? joinSpans([...own, [since, Infinity]])
      : own;
  });
}
