/** The variable names in a text of any language, and what the text seems to do with each. */
import { HOLE } from '../../engine/match/foreign.js';

export interface Mention {
  /** A hole in it stands for any text. */
  name: string;
  /** `read` is a plain `var()` with no fallback, which says nothing of where the value comes from. */
  kind: 'set' | 'read' | 'other';
}

const interpolation = String.raw`[#@$]\{[^{}\n]{0,200}\}|\{\{[^{}\n]{0,200}\}\}|\{\w{1,50}\}`;
const holes = new RegExp(`${interpolation}|(?<=-)$`, 'g');

/** A name, which may have interpolations in it, with what opens a use before it and the sign after it. */
const names = new RegExp(
  String.raw`(?<![\w-])(var\(\s*|setProperty\(\s*['"\`])?(--(?:[\w\u0080-\uFFFF-]|${interpolation}){0,200})` +
    String.raw`(?=['"\`]?(?:\]\s*(=))?\]?\s*(.?))`,
  'g',
);

/** A name that is put together, and then given a value: `"--" + key + ":"`, `#{"--" + $key}:`, `style["--" + key] =`. */
const joinedName = /['"`]--['"`] ?[+.~] ?[\w$.()]{1,50} ?(?:[+.~] ?['"`] ?:|\} ?:|\] ?=)/;

/** A constant such as `$prefix: "--brand"` may be the start of other names. */
const prefixes = /(?<=prefix\w{0,20} ?[:=] ?['"`])--[\w-]{1,200}(?=['"`])/gi;

export function* mentionsIn(text: string): Generator<Mention> {
  if (!text.includes('--')) return;
  for (const { 1: opening = '', 2: written = '', 3: assignment, 4: sign, index } of text.matchAll(names)) {
    const name = written.replace(holes, HOLE);
    if (opening.startsWith('var')) {
      if (name === written) yield { name, kind: sign === ',' ? 'other' : 'read' };
      continue;
    }
    const isSet = opening !== '' || assignment !== undefined || sign === ':';
    // With nothing known of it, a name may as well be a dash, a flag of some command, or the end of a class.
    const isWhole = opening !== '' || (written !== '--' && text[index - 1] !== '}');
    if (/\w/.test(name) || (isSet && isWhole)) yield { name, kind: isSet ? 'set' : 'other' };
  }
  if (joinedName.test(text)) yield { name: `--${HOLE}`, kind: 'other' };
  for (const [prefix] of text.matchAll(prefixes)) yield { name: prefix + HOLE, kind: 'other' };
}
