/** Checks `diffStylesheets()`: where it finds no difference, every element must have the same computed style. */
import { diffStylesheets } from 'postcss-canonical-values/diff';
import { Random } from '../random/random.js';
import { drawElements, drawStylesheet, editStylesheet, printStylesheet } from '../random/stylesheets.js';
import { printExamples, share } from './report.js';

/** The least shares of the pairs that we must call equal, and of the others in which the documents must show a change. */
const floors = { equal: 0.3, seen: 0.3 };

/** Of the pairs that we call unequal, only these few are rendered, to show that a document can tell them apart. */
const UNEQUAL_SAMPLE = 200;

/** Runs in the page. For each pair, it gives the first computed value that differs, or null. */
function firstChanges(pairs) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  page.write(
    '<!doctype html><style></style><body style="container-type: inline-size !important; margin: 0 !important">',
  );
  page.close();
  const sheet = page.querySelector('style');

  function build([name, attributes, ...children]) {
    const element = page.createElement(name);
    for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
    element.append(...children.map(build));
    return element;
  }

  const longhandsIn = ({ style = [], cssRules = [] }) => [...style, ...[...cssRules].flatMap(longhandsIn)];

  function longhandsOf(css) {
    sheet.textContent = css;
    // `all` has every longhand, of which those that other declarations set are enough.
    const isNeeded = (name) => !css.includes('all:') || /color|margin|flex|weight/.test(name);
    // The variables that are drawn in several spellings are judged by what reads them.
    return longhandsIn(sheet.sheet).filter((name) => isNeeded(name) && !name.startsWith('--read'));
  }

  function computedValues(css, longhands, pseudos) {
    sheet.textContent = css;
    // Firefox answers a container query only after a layout.
    page.body.getBoundingClientRect();
    return [...page.body.querySelectorAll('*')].flatMap((element) =>
      pseudos.flatMap((pseudo) => {
        const style = frame.contentWindow.getComputedStyle(element, pseudo);
        return longhands.map((name) => `${name}: ${style.getPropertyValue(name)}`);
      }),
    );
  }

  const changes = pairs.map(() => null);
  for (const width of [300, 400, 500]) {
    frame.style.cssText = `border: 0; width: ${width}px; height: 450px`;
    // Firefox gives a frame its new size only when a layout is asked of it.
    page.documentElement.getBoundingClientRect();
    pairs.forEach(({ before, after, elements }, index) => {
      if (changes[index] || (width !== 400 && !/width|orientation/i.test(before + after))) return;
      page.body.replaceChildren(...elements.map(build));
      const longhands = [...new Set([before, after].flatMap(longhandsOf))];
      const pseudos = /before/i.test(before + after) ? [null, '::before'] : [null];
      const [old, fresh] = [before, after].map((css) => computedValues(css, longhands, pseudos));
      const at = old.findIndex((value, position) => value !== fresh[position]);
      if (at >= 0) changes[index] = `${old[at]} becomes ${fresh[at]}`;
    });
  }
  frame.remove();
  return changes;
}

function drawPair(random) {
  const sheet = drawStylesheet(random);
  const before = printStylesheet(sheet);
  let after = before;
  while (after === before) after = printStylesheet(editStylesheet(random, sheet));
  return { before, after, elements: drawElements(random), isEqual: diffStylesheets(before, after).length === 0 };
}

/** Prints the report, and resolves to whether the comparison passed. */
export async function compareStylesheets(engines, { seed, count, show }) {
  const random = new Random(seed);
  const pairs = Array.from({ length: Math.max(500, Math.ceil(count / 5)) }, () => drawPair(random));
  const equal = pairs.filter(({ isEqual }) => isEqual);
  const unequal = pairs.filter(({ isEqual }) => !isEqual).slice(0, UNEQUAL_SAMPLE);
  const findings = [];
  let seen = Infinity;
  for (const engine of engines) {
    const render = (some) =>
      engine.map(firstChanges, some, ({ before }) => console.log(`     ${engine.name} crashes on ${before}`));
    seen = Math.min(seen, (await render(unequal)).filter(Boolean).length);
    (await render(equal)).forEach((detail, index) => {
      const { before, after } = equal[index];
      if (detail) findings.push({ key: `pair ${index}`, engine: engine.name, value: before, output: after, detail });
    });
  }
  const isTelling = equal.length >= floors.equal * pairs.length && seen >= floors.seen * unequal.length;

  console.log(`Stylesheets: ${pairs.length} edited pairs from seed ${seed}`);
  console.log(
    `${isTelling ? 'ok  ' : 'FAIL'} reach: we call ${share(equal.length, pairs.length)} equal. A document shows ${share(seen, unequal.length)} others to differ.`,
  );
  console.log(
    `${findings.length ? 'FAIL' : 'ok  '} stylesheets: ${findings.length}. Two that we call equal style an element differently.`,
  );
  printExamples(findings, show);
  return isTelling && findings.length === 0;
}
