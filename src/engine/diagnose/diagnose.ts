/** Works out why a value did not match. It runs only after a failure, so it may be slow and may try repairs. */
import { isProperty } from '../../../grammar/terms/terms.js';
import { isKnownFunction, isPlatformLength } from '../match/foreign.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { cssWideKeywords } from '../model/reserved-words.js';
import { isDelimiter, rangeOf, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue, ParsedValue } from '../syntax/component-values.js';
import type { Failure } from './failure.js';
import { nearestWord } from './nearest-word.js';
import { findRepair } from './repairs.js';
import { readableSyntax, vocabularyOf } from './vocabulary.js';

/** Functions that CSS lacks: a fault for a near miss of one that the property takes, or else `foreign`. */
export function findUnknownFunction({ entry, parsed, settings }: Failure): Fault | 'foreign' | undefined {
  const { functions } = vocabularyOf(entry, settings.grammar);
  const unknown = [...walkComponents(parsed.components)].find(
    ({ kind, name }) => kind === 'function' && !isKnownFunction(name) && !functions.has(name),
  );
  if (!unknown) return undefined;
  const suggestion = nearestWord(unknown.name, [...functions, 'var']);
  const name = { start: unknown.start, end: parsed.source.indexOf('(', unknown.start) };
  return suggestion ? faultAt(name, 'unknown-function', 'is not a known function', suggestion) : 'foreign';
}

export function findPlatformLength({ parsed, settings }: Failure): Fault | undefined {
  const length = [...walkComponents(parsed.components)].find(
    (part) => isPlatformLength(part) && !settings.units.has(part.name),
  );
  const advice = `If yours has it, add it to the units option: units: { length: ['${length?.name ?? ''}'] }`;
  return length && faultAt(length, 'unknown-unit', `has a unit of another platform, which browsers lack. ${advice}`);
}

export function diagnose(failure: Failure): Fault {
  const { parsed, run } = failure;
  if (parsed.components.length === 0)
    return faultAt({ start: 0, end: parsed.source.length }, 'empty-value', 'is empty');
  const typo =
    findInvisibleCharacter(parsed) ?? findBrokenToken(parsed.components) ?? findMissingSemicolon(parsed.components);
  if (typo) return typo;

  const { culprit, parent } = locate(parsed.components, run.furthest);
  if (culprit && run.fault && run.fault.start >= culprit.start && run.fault.end <= culprit.end)
    return withSpacing(run.fault, parsed.source);
  const repair = culprit && findRepair(culprit, failure);
  if (repair) return repair;

  const last = (parent?.children ?? parsed.components).at(-1);
  if (last && isDelimiter(last, ',') && (culprit ?? last) === last)
    return faultAt(last, 'missing-value', 'has nothing after it', '');
  const takes = whatItTakes(parent, failure);
  if (culprit?.kind === 'ident' && cssWideKeywords.has(culprit.name))
    return faultAt(
      culprit,
      'unexpected-value',
      isProperty(failure.entry.key) ? 'must be the whole value of a property' : 'is not allowed in a descriptor',
    );
  if (culprit) return faultAt(culprit, 'unexpected-value', `is not allowed here${takes}`);
  return faultAt(parent ?? rangeOf(parsed.components), 'missing-value', `ends too early${takes}`);
}

/** The first component value that no alternative got past, and the function that holds it. */
function locate(
  components: ComponentValue[],
  furthest: number,
  parent?: ComponentValue,
): { culprit?: ComponentValue; parent?: ComponentValue } {
  const culprit = components.find(({ end }) => end > furthest);
  return culprit && culprit.start < furthest ? locate(culprit.children, furthest, culprit) : { culprit, parent };
}

function whatItTakes(parent: ComponentValue | undefined, { entry, settings: { grammar } }: Failure): string {
  const ofFunction = parent?.kind === 'function' ? readableSyntax(`<${parent.text}()>`, grammar) : undefined;
  return ofFunction ? `. The syntax is ${ofFunction}` : `. It takes ${readableSyntax(entry.key, grammar) ?? ''}`;
}

const invisibleCharacters = /[\u00A0\u00AD\u2000-\u200F\u2028-\u202F\u205F\u2060\u3000\uFEFF]/;

function findInvisibleCharacter({ source, components }: ParsedValue): Fault | undefined {
  for (const { kind, start, end, text } of walkComponents(components)) {
    if (kind !== 'ident' && kind !== 'numeric' && kind !== 'hash' && kind !== 'function') continue;
    const found = invisibleCharacters.exec(source.slice(start, kind === 'function' ? start + text.length : end));
    if (!found) continue;
    const code = `U+${found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    const name = code === 'U+00A0' ? 'a no-break space' : 'an invisible character';
    const range = { start: start + found.index, end: start + found.index + 1 };
    return faultAt(
      range,
      'invisible-character',
      `is ${name} (${code}), which CSS reads as a letter`,
      /\s/.test(found[0]) ? ' ' : '',
    );
  }
  return undefined;
}

function findBrokenToken(components: ComponentValue[]): Fault | undefined {
  const broken = [...walkComponents(components)].find(({ kind }) => kind === 'bad');
  if (!broken) return undefined;
  if (/^["']/.test(broken.text)) return faultAt(broken, 'bad-syntax', 'is a string that a line break cuts short');
  return faultAt(broken, 'bad-syntax', broken.text.length > 1 ? 'is a URL that needs quotes' : 'closes nothing');
}

function findMissingSemicolon(components: ComponentValue[]): Fault | undefined {
  const property = components.find(
    ({ kind }, index) => index > 0 && kind === 'ident' && isDelimiter(components[index + 1], ':'),
  );
  return (
    property &&
    faultAt(
      property,
      'missing-semicolon',
      'starts another declaration, so a semicolon is missing before it',
      `; ${property.text}`,
    )
  );
}

function withSpacing(fault: Fault, source: string): Fault {
  if (fault.code !== 'math-spacing') return fault;
  const text = source.slice(fault.start, fault.end);
  const spaced = text.replace(/^[+-]|(?<=[a-z])-/i, ' $& ');
  const [before, after] = [/\s/.test(source.charAt(fault.start - 1)), /\s/.test(source.charAt(fault.end))];
  const suggestion = before ? spaced.trimStart() : spaced;
  return { ...fault, suggestion: after ? suggestion.trimEnd() : suggestion };
}
