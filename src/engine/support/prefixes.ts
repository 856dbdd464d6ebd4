/** Vendor prefixes, and the slips that people make in them. */
import { ITSELF } from '../../../grammar/support/table.js';
import { nearestWord } from '../diagnose/words/nearest-word.js';
import type { Grammar } from '../match/grammar.js';
import { featureOf } from './features.js';

/** The prefix of a name with its hyphens, or the empty string. */
export const prefixOf = (name: string): string => (name[0] === '-' ? (/^-[a-z]+-/.exec(name)?.[0] ?? '') : '');

/** Those that are near a browser's, and yet are some other program's. */
const otherPrefixes = new Set(['-o-', '-mso-', '-wap-', '-os-']);
const browserPrefixes = ['-webkit-', '-moz-', '-ms-'];

/** The name with the prefix that it nearly has, and the rest of it. A hyphen may be missing, or be one too many. */
export function withPrefixMended(name: string): [prefix: string, rest: string] | undefined {
  const own = prefixOf(name);
  if (!/^-[^-]/.test(name) || browserPrefixes.includes(own) || otherPrefixes.has(own)) return undefined;
  for (const { index } of name.slice(1, 10).matchAll(/-/g)) {
    const prefix = nearestWord(name.slice(1, index + 1), ['webkit', 'moz', 'ms']);
    if (prefix) return [`-${prefix}-`, name.slice(index + 2)];
  }
  const [, joined, rest = ''] = /^-(webkit|moz)[_ ]?(.+)/.exec(name) ?? [];
  return joined ? [`-${joined}-`, rest] : undefined;
}

/** The prefixed property that an unknown one is a slip for. A name that an older browser may have had is no slip. */
export function intendedProperty(name: string, grammar: Grammar): string | undefined {
  const isKnown = (property: string): boolean => Boolean(grammar.definitionOf(property) ?? featureOf(property, ITSELF));
  const mended = withPrefixMended(name);
  if (mended) return isKnown(mended[1]) || isKnown(mended.join('')) ? mended.join('') : undefined;

  const prefix = prefixOf(name);
  const rest = name.slice(prefix.length);
  if (!browserPrefixes.includes(prefix) || ['', ...browserPrefixes].some((each) => isKnown(each + rest)))
    return undefined;
  const names = grammar.keys().flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
  // `-webkit-mask-size-x` would be a longhand, and not a slip.
  const nearest = nearestWord(rest, names);
  return nearest && !rest.startsWith(`${nearest}-`) ? prefix + nearest : undefined;
}
