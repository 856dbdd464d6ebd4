/** The command line of `npm run test:browsers`. */
import { parseArgs } from 'node:util';
import { kinds } from './findings.js';

const listable = [...Object.keys(kinds), 'quirk', 'style'];

export const usage = `Usage: npm run test:browsers -- [options]

  --seed N       the seed of every random choice (1)
  --count N      how many values to draw from the grammars (20000); a tenth as many derived colours and stepped
                 functions are drawn too, a twentieth as many sequences of calls on a style object, a fifth as
                 many sheets with variables and pairs of sheets, and a tenth as many conditions (at least 500 of each)
  --only REGEX   draw only the properties that match, or descriptors such as "@font-face src"
  --show N       how many properties to give examples of, for each kind of finding (20)
  --list KINDS   give examples of these kinds, and not of the failures: ${listable.join(',')}

Browsers are found on the PATH, or through CHROMIUM_PATH and FIREFOX_PATH.`;

export function readOptions() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const { values } = parseArgs({
    options: {
      seed: text('1'),
      count: text('20000'),
      only: text(''),
      show: text('20'),
      list: text(''),
      help: { type: 'boolean' },
    },
  });
  const wholeNumber = (name, min) => {
    if (/^\d+$/.test(values[name]) && Number(values[name]) >= min) return Number(values[name]);
    throw new Error(`--${name} takes a whole number of at least ${min}, not "${values[name]}".`);
  };
  const list = values.list.split(',').filter(Boolean);
  const stray = list.find((kind) => !listable.includes(kind));
  if (stray) throw new Error(`--list takes ${listable.join(', ')}, not "${stray}".`);
  return {
    help: values.help,
    seed: wholeNumber('seed', 0),
    count: wholeNumber('count', 1),
    show: wholeNumber('show', 0),
    only: new RegExp(values.only),
    list,
  };
}
