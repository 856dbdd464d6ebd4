/** What a problem's buttons do to the text area. */

function rangeIn(css, { line, column, endLine = line, endColumn = column + 1 }) {
  const lines = css.split('\n');
  const offsetOf = (row, place) => lines.slice(0, row - 1).reduce((sum, text) => sum + text.length + 1, place - 1);
  return [offsetOf(line, column), offsetOf(endLine, endColumn)];
}

export function select(input, warning) {
  input.focus();
  input.setSelectionRange(...rangeIn(input.value, warning));
}

/** A suggestion replaces the problem's range. Where the plugin cannot place that, a warning covers its whole declaration. */
export function canRepair(input, warning) {
  const { problem } = warning;
  if (problem?.suggestion === undefined) return false;
  const [start, end] = rangeIn(input.value, warning);
  return end - start === problem.end - problem.start;
}

export function repair(input, warning) {
  select(input, warning);
  // Unlike setRangeText(), this is an edit that the user can undo.
  document.execCommand('insertText', false, warning.problem.suggestion);
}
