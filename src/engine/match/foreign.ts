/** Tells values that are not ours to judge: they are for another tool, an older engine, or a later moment. */
import { functionNames } from '#tables';
import { mathFunctions } from '../model/math-functions.js';
import { platformUnits } from '../model/units.js';
import { isDelimiter, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue, ParsedValue } from '../syntax/component-values.js';

export type SkipReason =
  | 'ignored'
  | 'custom-property'
  | 'substitution'
  | 'vendor-prefix'
  | 'browser-hack'
  | 'foreign-function'
  | 'preprocessor'
  | 'css-modules'
  | 'foreign-at-rule';

/** Stands for each character of what a template fills in. It is a noncharacter, which no real text has. */
export const HOLE = '\uFDD0';

export const hasHole = (text: string): boolean => text.includes(HOLE);

export function reasonToSkipProperty(name: string): SkipReason | undefined {
  if (name.startsWith('--')) return 'custom-property';
  if (name.startsWith('-') || name.startsWith('mso-')) return 'vendor-prefix';
  if (name.startsWith('*') || name.startsWith('_')) return 'browser-hack';
  if (name === 'composes' || name === 'compose-with') return 'css-modules';
  return /[^\w\u0080-\uFFFF-]/.test(name) || hasHole(name) ? 'preprocessor' : undefined;
}

/** What can hide in a value that matches: `\9` at the end of a name, and interpolation in a string or URL. */
const hackOrInterpolation = /\\[09]\/?\s*$|[#@$]\{|\$\(|url\(\s*[$@{<]|\uFDD0/i;

export function reasonToSkipText(source: string): SkipReason | undefined {
  const found = hackOrInterpolation.exec(source)?.[0];
  return found === undefined ? undefined : found.startsWith('\\') ? 'browser-hack' : 'preprocessor';
}

/** No value has these, but Sass, Less, templates or the filters of Internet Explorer do. */
export const isForeignPunctuation = ({ kind, text }: ComponentValue): boolean =>
  (kind === 'delimiter' && /^[$@#%&~^`=<>?|\\]/.test(text)) || (kind === 'block' && text === '{');

/** Outside `src`, `local()` belongs to CSS Modules. */
export const isKnownFunction = (name: string): boolean =>
  (functionNames.has(name) && name !== 'local') || mathFunctions.has(name);

/** The `%` of `100 %` has nothing after it, so it is neither the remainder of Sass nor the start of a placeholder. */
const isStrayPercent = (part: ComponentValue, source: string): boolean =>
  isDelimiter(part, '%') &&
  /\d(?: +|[a-z]+)$/.test(source.slice(0, part.start)) &&
  /^\s*(?:$|[,)])/.test(source.slice(part.end));

/** For a value that did not match. */
export function reasonToSkipMismatch({ source, components }: ParsedValue): SkipReason | undefined {
  if (/^\s*(?:progid:|expression\(|alpha\(opacity)/i.test(source)) return 'browser-hack';
  for (const component of walkComponents(components)) {
    const { kind, name, text } = component;
    if ((kind === 'ident' || kind === 'function') && /^-[a-z\d]+-/.test(name)) return 'vendor-prefix';

    if (isStrayPercent(component, source)) continue;
    if (isForeignPunctuation(component) || (kind === 'ident' && /^__\w+__$/.test(name))) return 'preprocessor';
    if (kind === 'bad' && /\{[{%]|<[%?]/.test(text)) return 'preprocessor';
    // A member of a Sass module, as in `math.abs()`.
    if (kind === 'delimiter' && text === '.' && /[a-z]/i.test(source.charAt(component.start - 1)))
      return 'preprocessor';
    if (kind === 'delimiter' && text === '!') return 'browser-hack';
  }
  return undefined;
}

export const isPlatformLength = ({ kind, name }: ComponentValue): boolean =>
  kind === 'numeric' && platformUnits.has(name);
