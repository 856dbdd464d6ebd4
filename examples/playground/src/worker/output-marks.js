/** Finds where the text at fault stands in the output. */

const growthOf = ({ start, end, text }) => text.length - (end - start);

/**
 * Both lists are in source order. A range that an edit touches grows to cover that edit's new text, so one that was
 * removed comes out empty, and has no mark.
 */
export function marksInOutput(diagnostics, edits) {
  const marks = [];
  let passed = 0;
  let shift = 0;
  for (const { start, end, status } of diagnostics) {
    while (passed < edits.length && edits[passed].end <= start) shift += growthOf(edits[passed++]);
    let [from, to, growth] = [start, end, 0];
    for (let index = passed; index < edits.length && edits[index].start < end; index++) {
      from = Math.min(from, edits[index].start);
      to = Math.max(to, edits[index].end);
      growth += growthOf(edits[index]);
    }
    if (from < to + growth) marks.push({ start: from + shift, end: to + growth + shift, status });
  }
  return marks;
}
