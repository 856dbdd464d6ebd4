/** Runs the linter, and tells what is wrong with the text from what is wrong with the targets. */
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import { marksInOutput } from './output-marks.js';

let latest;

/** With a bad query, the linter comes without `targets` and with the error. */
function create(options) {
  try {
    return { linter: createLinter(options) };
  } catch (error) {
    return { linter: createLinter({ ...options, targets: undefined }), queryError: error.message };
  }
}

/** A linter remembers the values that it has seen, so it is kept for as long as the options stay the same. */
function linterFor(options) {
  const key = JSON.stringify(options);
  if (latest?.key !== key) latest = { key, ...create(options) };
  return latest;
}

/** The linter reports targets that it has no data on as a diagnostic, though they have no place in the text. */
const isAboutTargets = ({ code, end }) => code === 'not-checked' && end === 0;

export function lint(text, options) {
  const { linter, queryError } = linterFor(options);
  // Without a file's name, the text is read as CSS, and a message says "line 2" where it would say "a.css:2".
  const { diagnostics: all, edits, declarations } = linter.lint(text);
  const diagnostics = all.filter((diagnostic) => !isAboutTargets(diagnostic));
  return {
    diagnostics,
    declarations,
    targetsError: queryError ?? all.find(isAboutTargets)?.message,
    output: applyEdits(text, edits),
    outputMarks: marksInOutput(diagnostics, edits),
  };
}
