/** Checks the rewrites of `atRules`: a condition must match at the same sizes before and after. */
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import { drawCondition, sizes } from '../random/conditions.js';
import { Random } from '../random/random.js';
import { printExamples, share } from './report.js';

/** The least shares of the conditions that must be rewritten, and whose match must depend on the size. */
const floors = { rewritten: 0.7, telling: 0.3 };

const linters = ['canonical', 'shortest'].map((output) => createLinter({ atRules: true, output }));

/** Runs in the page. For each spelling of each condition, it gives a digit for each size: 1 where it matches. */
function matchesAtSizes(cases) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  const rules = cases.flatMap(({ heads }, row) =>
    heads.map((head, column) => `${head} { p { --m${row}-${column}: 1 } }`),
  );
  page.write(
    `<!doctype html><style>div { container: box / size; position: fixed; inset: 0 } ${rules.join('\n')}</style><div><p>`,
  );
  page.close();
  const matches = cases.map(({ heads }) => heads.map(() => ''));
  for (const [width, height] of cases[0].sizes) {
    frame.style.cssText = `border: 0; width: ${width}px; height: ${height}px`;
    // Firefox gives a frame its new size only when a layout is asked of it.
    page.documentElement.getBoundingClientRect();
    const style = frame.contentWindow.getComputedStyle(page.querySelector('p'));
    matches.forEach((row, at) =>
      row.forEach((_, column) => (row[column] += style.getPropertyValue(`--m${at}-${column}`).trim() || 0)),
    );
  }
  frame.remove();
  return matches;
}

/** Prints the report, and resolves to whether the comparison passed. */
export async function compareConditions(engines, { seed, count, show }) {
  const random = new Random(seed);
  const cases = Array.from({ length: Math.max(500, Math.ceil(count / 10)) }, () => {
    const { rule, prelude } = drawCondition(random);
    const css = `@${rule} ${prelude}{}`;
    const texts = [css, ...linters.map((linter) => applyEdits(css, linter.lint(css).edits))];
    return { rule, sizes, heads: texts.map((text) => text.slice(0, -2)) };
  });
  const findings = [];
  let telling = Infinity;
  for (const engine of engines) {
    const matches = await engine.map(matchesAtSizes, cases);
    telling = Math.min(telling, matches.filter(([before]) => /01|10/.test(before)).length);
    cases.forEach(({ rule, heads }, row) => {
      const column = matches[row].findIndex((each) => each !== matches[row][0]);
      if (column >= 0) findings.push({ key: rule, engine: engine.name, value: heads[0], output: heads[column] });
    });
  }
  const rewritten = cases.filter(({ heads }) => new Set(heads).size === 3).length;
  const isTelling = rewritten >= floors.rewritten * cases.length && telling >= floors.telling * cases.length;

  console.log(`Conditions: ${cases.length} from seed ${seed}, at ${sizes.length} sizes`);
  console.log(
    `${isTelling ? 'ok  ' : 'FAIL'} reach: ${share(rewritten, cases.length)} are rewritten in both ways, and ${share(telling, cases.length)} depend on the size.`,
  );
  console.log(
    `${findings.length ? 'FAIL' : 'ok  '} conditions: ${findings.length}. A rewrite matches at other sizes than its source.`,
  );
  printExamples(findings, show);
  return isTelling && findings.length === 0;
}
