/** The descriptors of an `@property` rule. https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule */
import type { Settings } from '../canonical/settings.js';
import { nearestWord } from '../diagnose/words/nearest-word.js';
import { judge } from '../judge.js';
import { entryOf } from '../match/added-grammar.js';
import type { Entry } from '../match/grammar.js';
import { isSubstitution } from '../match/substitution.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { cssWideKeywords, isReservedWord } from '../model/reserved-words.js';
import { isDelimiter, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { componentsOf } from '../syntax/parse.js';

/** One alternative of a syntax string: a `<type>` or a word of the author's, alone or as a list. */
export interface SyntaxComponent {
  name: string;
  isType: boolean;
  multiplier: string;
}

/** The syntax `*`, which takes anything, has no components. */
export type RegisteredSyntax = SyntaxComponent[];

const types = `angle color custom-ident image integer length length-percentage number percentage resolution string time
  url transform-function transform-list`.split(/\s+/);

/** Reads the value of `syntax`, with its quotes. https://drafts.css-houdini.org/css-properties-values-api-1/#parsing-syntax */
export function readSyntaxString(value: string): RegisteredSyntax | Fault {
  const whole = { start: 0, end: value.length };
  const [string, extra] = componentsOf(value) ?? [];
  if (string?.kind !== 'string' || extra) {
    const quoted = `"${value}"`;
    const isSure = !/["'\\\n]/.test(value) && Array.isArray(readSyntaxString(quoted));
    return faultAt(whole, 'bad-registration', 'must be a string', isSure ? quoted : undefined);
  }
  if (string.text.trim() === '*') return [];
  const syntax: RegisteredSyntax = [];
  for (const alternative of string.text.split('|').map((text) => text.trim())) {
    const [, name = '', multiplier = ''] = /^(.*?)([+#]?)$/s.exec(alternative) ?? [];
    const [word, ...others] = componentsOf(name) ?? [];
    const type = /^<(.*)>$/.exec(name)?.[1];
    const isType = type !== undefined && types.includes(type) && !(type === 'transform-list' && multiplier);
    const isWord = word?.kind === 'ident' && word.end === name.length && !others[0] && !isReservedWord(word.name);
    if (!isType && !isWord) return faultOfAlternative(value, alternative, name);
    syntax.push({ name: isType ? name : (word?.text ?? ''), isType, multiplier });
  }
  return syntax;
}

function faultOfAlternative(value: string, alternative: string, name: string): Fault {
  const start = name === '' ? -1 : value.indexOf(alternative);
  if (start < 0) return faultAt({ start: 0, end: value.length }, 'bad-registration', 'is no list of types and words');
  const bare = /^<\s*([\w-]+)\s*>?$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const meant = types.includes(bare) ? bare : nearestWord(bare, types);
  return meant && `<${meant}>` !== name
    ? faultAt(
        { start, end: start + name.length },
        'bad-registration',
        'is no type that can be registered',
        `<${meant}>`,
      )
    : faultAt(
        { start, end: start + alternative.length },
        'bad-registration',
        'is not one type or word that can be registered',
      );
}

const entries = new Map<string, Entry>();
const MAX_ENTRIES = 256;

/** The grammar of a syntax. It ignores the letter case of words, and there is none for `*` or for odd words. */
export function entryOfSyntax(syntax: RegisteredSyntax): Entry | undefined {
  if (syntax.length === 0 || syntax.some(({ name, isType }) => !isType && !/^[a-z_][\w-]*$/i.test(name)))
    return undefined;
  const text = syntax.map(({ name, multiplier }) => name + multiplier).join(' | ');
  if (entries.size >= MAX_ENTRIES) entries.clear();
  if (!entries.has(text)) entries.set(text, entryOf(text.replace('<resolution>', '<resolution [0,∞]>')));
  return entries.get(text);
}

/** Units whose size depends on a font. An initial value must be the same everywhere. */
const relativeUnit = /^r?(?:em|ex|cap|ch|ic|lh)$/;

/** Why browsers refuse the value of `initial-value` for a syntax, if they do. */
export function faultOfInitialValue(syntax: RegisteredSyntax, value: string, settings: Settings): Fault | undefined {
  const components = componentsOf(value);
  if (!components) return undefined;
  const parts = [...walkComponents(components)];
  const refuse = (part: ComponentValue | undefined, complaint: string): Fault | undefined =>
    part && faultAt(part, 'bad-registration', complaint);
  const isWide = components.length === 1 && components[0]?.kind === 'ident' && cssWideKeywords.has(components[0].name);
  const general =
    refuse(isWide ? components[0] : undefined, 'cannot be an initial value') ??
    refuse(parts.find(isSubstitution), 'cannot stand in an initial value') ??
    refuse(
      parts.find(({ kind }) => kind === 'bad') ?? components.find((part) => isDelimiter(part, '!')),
      'is not allowed here',
    );
  if (general || syntax.length === 0) return general;

  if (!syntax.some((component) => takes(component, value, components, settings))) {
    const entry = entryOfSyntax(syntax);
    const verdict = entry && value.trim() !== '' ? judge(entry, value, settings) : undefined;
    const fault = verdict && 'fault' in verdict && verdict.fault.suggestion !== undefined ? verdict.fault : undefined;
    const wanted = syntax.map(({ name, multiplier }) => name + multiplier).join(' | ');
    const complaint = fault?.complaint ?? `does not suit the syntax "${wanted}"`;
    return faultAt(fault ?? { start: 0, end: value.length }, 'bad-registration', complaint, fault?.suggestion);
  }
  const relative = parts.find(({ kind, name }) => kind === 'numeric' && relativeUnit.test(name));
  return refuse(relative, 'is relative to a font, which an initial value may not be');
}

function takes(component: SyntaxComponent, value: string, parts: ComponentValue[], settings: Settings): boolean {
  const { name, isType, multiplier } = component;
  const entry = isType ? entryOfSyntax([component]) : undefined;
  // A dot between words passes for Sass elsewhere, and here it is a file's name that lacks its `url()`.
  if (entry) return judge(entry, value, settings).status !== 'invalid' && !parts.some((part) => isDelimiter(part, '.'));
  const isWord = (part: ComponentValue): boolean => part.kind === 'ident' && part.text === name;
  if (multiplier === '#')
    return parts.length % 2 === 1 && parts.every((part, index) => (index % 2 ? isDelimiter(part, ',') : isWord(part)));
  return parts.length > 0 && (multiplier === '+' || parts.length === 1) && parts.every(isWord);
}
