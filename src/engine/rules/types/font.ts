/** Font names and OpenType settings. https://drafts.csswg.org/css-fonts-4/ */
import { omitting, rewriting, rewritingEach } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { isReservedWord } from '../../model/reserved-words.js';
import { isQuantity, isZero, keyword, numeric, wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { isPlainIdentifier } from '../../print/text.js';

const generics = new Set(['serif', 'sans-serif', 'system-ui', 'cursive', 'fantasy', 'math', 'monospace']);

/** Whether some engine may read the word differently with quotes and without. */
function isSpecial(word: string): boolean {
  const name = word.toLowerCase();
  return generics.has(name) || isReservedWord(name) || /^(-|ui-|(emoji|fangsong|none)$)/.test(name);
}

/** One plain word goes without quotes, and several go in quotes. */
function familyName(values: Value[]): Value[] {
  const [first] = values;
  const words =
    first?.kind === 'string'
      ? first.text.split(' ')
      : values.map((value) => (value.kind === 'identifier' ? value.name : ''));
  if (!words.every((word) => isPlainIdentifier(word) && !isSpecial(word))) return values;
  const text = words.join(' ');
  return [words.length === 1 ? { kind: 'identifier', name: text } : { kind: 'string', text, mayBeBare: true }];
}

/** Engines take the generic family and stumble on the rest. WebKit has no `math`, and descriptors have no generics. */
function family(name: Value[]): Value[] {
  const [first] = name;
  const word = first?.kind === 'identifier' && name.length > 1 ? first.name.toLowerCase() : '';
  if (generics.has(word) && word !== 'math')
    throw new BrokenRule('is a generic family, so a name that starts with it needs quotes', first?.from);
  return name;
}

function openTypeTag(values: Value[]): Value[] {
  const [tag] = values;
  if (tag?.kind === 'string' && !/^[ -~]{4}$/.test(tag.text))
    throw new BrokenRule('must be a tag of four ASCII characters', tag.from);
  return values;
}

function featureSetting(values: Value[]): Value[] {
  const [tag, setting] = [values.slice(0, 1), values[1]];
  if (wordOf(setting) === 'off') return [...tag, numeric(0)];
  return wordOf(setting) === 'on' || isQuantity(setting, 1) ? tag : values;
}

/** The spaces that pad a tag to four characters are left out. */
const languageTag = (tag: Value): Value =>
  tag.kind === 'string' && /^ *[!-~][ -~]*$/.test(tag.text) && tag.text.length <= 4
    ? { ...tag, text: tag.text.trimEnd() }
    : tag;

export const fontRules: Rules = {
  // Firefox keeps a name in local() as it was written.
  '<font-family-name>': ({ values, context }) => (context.within?.name === 'local' ? values : familyName(values)),
  'font-family': rewritingEach(family),
  '<opentype-tag>': rewriting(openTypeTag),
  '<feature-tag-value>': rewriting(featureSetting),
  'font-size-adjust': omitting('ex-height'),
  'font-style': rewriting((values) => (isZero(values[1]) ? [keyword('normal')] : values)),
  'font-language-override': rewriting((values) => values.map(languageTag)),
};
