/** One test of a media or container feature. https://drafts.csswg.org/mediaqueries-5/#mq-features */
import { featureKey } from '../../../grammar/terms/terms.js';
import { closestWords } from '../diagnose/words/nearest-word.js';
import { judge } from '../judge.js';
import type { Entry } from '../match/grammar.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { rangeOf, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { withoutComments } from '../syntax/parse.js';
import { GiveUp, refuse, textOf } from './reader.js';
import type { Bound, Feature, Reader } from './reader.js';

/** Where a feature is asked for: in `@media`, or in `@container` and there perhaps inside a function. */
export interface FeatureScope {
  atRule: 'media' | 'container';
  queriedIn: string;
}

type Sign = Range & { text: string };

const signs = [':', '=', '<', '<=', '>', '>='];
const meantSigns = new Map(Object.entries({ '=<': '<=', '=>': '>=', '==': '=', '< =': '<=', '> =': '>=', '::': ':' }));

/** The runs of a list between its signs, and those signs. */
function splitAtSigns(parts: ComponentValue[], reader: Reader): { sides: ComponentValue[][]; between: Sign[] } {
  const sides: ComponentValue[][] = [[]];
  const between: Sign[] = [];
  for (const part of parts) {
    const last = between.at(-1);
    if (part.kind !== 'delimiter' || !':=<>!'.includes(part.text)) sides.at(-1)?.push(part);
    else if (last && sides.at(-1)?.length === 0) last.end = part.end;
    else if (sides.push([])) between.push({ start: part.start, end: part.end, text: '' });
  }
  for (const sign of between) {
    sign.text = withoutComments(textOf(reader, sign)).replace(/\s+/g, ' ');
    if (!signs.includes(sign.text)) refuse(sign, 'is no sign that compares', meantSigns.get(sign.text));
  }
  return { sides, between };
}

/** `holder` is the pair of parentheses, or the function, whose content this is. */
export function readFeature(holder: ComponentValue, scope: FeatureScope, reader: Reader): Feature {
  const { sides, between } = splitAtSigns(holder.children, reader);
  const [first, second, third] = between;
  if (third) refuse(third, 'is one sign too many');
  const isName = (side: ComponentValue[] | undefined): boolean => side?.length === 1 && side[0]?.kind === 'ident';
  const isKnown = (side: ComponentValue[] | undefined): boolean =>
    isName(side) && !!findFeature(side?.[0]?.name ?? '', scope, reader);
  const isSecond =
    second ??
    (first && first.text !== ':' && isName(sides[1]) && !isKnown(sides[0]) && (isKnown(sides[1]) || !isName(sides[0])));
  const at = isSecond ? 1 : 0;
  const [word, ...rest] = sides[at] ?? [];
  if (word?.kind !== 'ident')
    return refuse(word ?? holder, word ? 'stands where the name of a feature belongs' : 'names no feature');
  if (rest[0]) {
    const repair = first ? undefined : `${word.text}: ${textOf(reader, rangeOf(rest))}`;
    refuse(
      rangeOf([word, ...rest]),
      first ? 'is more than the name of a feature' : 'needs a colon after its name',
      repair,
    );
  }

  const found = findFeature(word.name, scope, reader) ?? refuseAsUnknown(word, scope, reader);
  checkSigns(found, word, between);
  const boundAt = (index: number, sign: Sign | undefined): Bound | undefined =>
    sign && readBound(sides[index] ?? [], sign, found.entry, scope, reader);
  const [left, right] = [boundAt(0, at === 1 ? first : undefined), boundAt(at + 1, between[at])];
  if (scope.atRule === 'media' && first && first.text !== ':')
    reader.needs.push({ word: '<range>', ...rangeOf(holder.children) });
  return { kind: 'feature', ...found, left, right, ...rangeOf(holder.children) };
}

type Found = Pick<Feature, 'entry' | 'name' | 'prefix'>;

export function findFeature(
  written: string,
  { atRule, queriedIn }: FeatureScope,
  { settings }: Reader,
): Found | undefined {
  const [, prefix = '', name = ''] = /^(min-|max-)?(.*)$/s.exec(written) ?? [];
  const entry = settings.grammar.find(featureKey(atRule, name));
  // A feature that is new to the data may be queried anywhere, until a patch says where.
  return entry && (entry.definition.queriedIn ?? queriedIn) === queriedIn ? { entry, name, prefix } : undefined;
}

function refuseAsUnknown(word: ComponentValue, scope: FeatureScope, reader: Reader): never {
  const { grammar } = reader.settings;
  const start = featureKey(scope.atRule, '').slice(0, -1);
  const names = grammar
    .keys()
    .flatMap((key) => (key.startsWith(start) ? (findFeature(key.slice(start.length, -1), scope, reader) ?? []) : []))
    .flatMap(({ name, entry }) => (entry.definition.isRange ? [name, `min-${name}`, `max-${name}`] : name));
  const [meant, rival] = closestWords(word.name, names, word.name.length > 7 ? 2 : 1);
  const home = grammar.find(featureKey(scope.atRule, word.name))?.definition.queriedIn;
  const other = scope.atRule === 'media' ? 'container' : 'media';
  const complaint =
    home !== undefined
      ? `must stand in ${home === '' ? 'plain parentheses' : `${home}()`}`
      : findFeature(word.name, { atRule: other, queriedIn: '' }, reader)
        ? `is a feature of @${other}, and not of @${scope.atRule}`
        : `is not a known feature of @${scope.atRule}`;
  throw new GiveUp(faultAt(word, 'unknown-feature', complaint, rival === undefined ? meant : undefined));
}

function checkSigns({ entry, name, prefix }: Found, word: ComponentValue, [first, second]: Sign[]): void {
  const compares = first !== undefined && (first.text !== ':' || second !== undefined);
  if (!entry.definition.isRange && prefix) refuse(word, `cannot have "${prefix}", since "${name}" is no amount`, name);
  if (!entry.definition.isRange && compares)
    refuse(first, `cannot compare "${name}", which is no amount`, first.text === '=' && !second ? ':' : undefined);
  if (prefix && !first) refuse(word, 'needs a colon and a value');
  if (prefix && compares)
    refuse(first, `cannot go with "${prefix}", which takes a colon`, first.text === '=' && !second ? ':' : undefined);
  if (first && second && (first.text[0] !== second.text[0] || !'<>'.includes(first.text.charAt(0))))
    refuse(second, 'cannot close this range, whose two signs must both be "<" or both be ">"');
}

function readBound(parts: ComponentValue[], sign: Sign, entry: Entry, { atRule }: FeatureScope, reader: Reader): Bound {
  if (parts.length === 0) throw new GiveUp(faultAt(sign, 'bad-feature-value', 'lacks its value'));
  const range = rangeOf(parts);
  const text = textOf(reader, range);
  const all = [...walkComponents(parts)];
  const variable = all.find(({ kind, name }) => kind === 'function' && name === 'var');
  if (variable)
    throw new GiveUp(faultAt(variable, 'bad-feature-value', `is not read, since no browser takes var() in @${atRule}`));
  const stray = all.find((part) => part.kind === 'delimiter' && '<>=&'.includes(part.text));
  if (stray) refuse(stray, 'stands inside a value, so a test before it lacks its parentheses');

  const verdict = judge(entry, text, reader.settings);
  if (verdict.status === 'valid') {
    const math = parts.find(({ kind }) => kind === 'function');
    if (math && atRule === 'media') reader.needs.push({ word: 'calc()', start: math.start, end: math.end });
    return { sign: sign.text, text, verdict };
  }
  // A unit of another platform is that platform's to replace.
  const isForeign =
    verdict.status === 'skipped' || (verdict.status === 'unknown' && verdict.fault.code === 'unknown-unit');
  if (isForeign || reader.mayRepair(entry, text)) throw new GiveUp();
  throw new GiveUp(movedBy(range.start, verdict.fault, 'bad-feature-value'));
}

/** The fault of a part of a prelude, as one of the whole prelude. */
export function movedBy(offset: number, fault: Fault, code: Fault['code']): Fault {
  const move = ({ start, end }: Range): Range => ({ start: start + offset, end: end + offset });
  const own = fault.code === 'limit-exceeded' ? fault.code : code;
  return { ...fault, ...move(fault), subject: fault.subject && move(fault.subject), code: own };
}
