/** Checks the `variables` option on random sheets: a use that we call invalid must be so in every state of the page. */
import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import { Random } from '../random/random.js';
import { drawVariableSheet, themes } from '../random/variable-sheets.js';
import { findValidStates } from './in-page-variables.js';
import { printExamples, share } from './report.js';

/** The least shares of the uses that we must report, and that Chromium must take. Below them, a pass says little. */
const floors = { reported: 0.15, valid: 0.25 };

const processor = postcss([canonicalValues({ variables: true, output: 'source' })]);

const reportOn = (property, css) =>
  processor
    .process(css, { from: undefined })
    .warnings()
    .find((warning) => warning.property === property && warning.problem.code === 'variable-type');

/** A report that marks a fallback, or goes away with the fallbacks, is about one value of the use and not all. */
function sweepingReportOn({ property, css, isInFallback, withoutFallbacks }) {
  const report = reportOn(property, css);
  return report && !isInFallback(report.problem.start) && reportOn(property, withoutFallbacks) ? report : undefined;
}

/** Prints the report, and resolves to whether the comparison passed. */
export async function compareVariables(engines, { seed, count, only, show }) {
  const random = new Random(seed);
  const drawn = Array.from({ length: Math.max(500, Math.ceil(count / 5)) }, () => drawVariableSheet(random));
  const sheets = drawn.filter(({ property }) => only.test(property));
  const chromium = engines.find(({ name }) => name === 'Chromium');
  const states = await chromium.map(
    findValidStates,
    sheets.map(({ property, value, css, scripted }) => ({ property, value, css, scripted, themes })),
  );

  const uses = sheets.map((sheet, index) => ({ ...sheet, report: sweepingReportOn(sheet), validState: states[index] }));
  const reported = uses.filter(({ report }) => report);
  const valid = uses.filter(({ validState }) => validState);
  const findings = reported
    .filter(({ validState }) => validState)
    .map(({ property, css, report, validState }) => ({
      key: property,
      value: css,
      detail: `valid with ${validState}, but: ${report.text}`,
    }));
  // The floors hold for the whole mix of properties.
  const isTelling =
    sheets.length < drawn.length ||
    (reported.length >= floors.reported * uses.length && valid.length >= floors.valid * uses.length);

  console.log(`Variables: ${uses.length} sheets from seed ${seed}`);
  console.log(
    `${isTelling ? 'ok  ' : 'FAIL'} reach: we call ${share(reported.length, uses.length)} uses invalid, and Chromium takes ${share(valid.length, uses.length)}. The floors are ${floors.reported * 100}% and ${floors.valid * 100}%.`,
  );
  console.log(
    `${findings.length ? 'FAIL' : 'ok  '} variables: ${findings.length}. We call a use invalid that Chromium takes with one of its values.`,
  );
  printExamples(findings, show);
  return isTelling && findings.length === 0;
}
