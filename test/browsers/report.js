/** The lines that a run prints. */

export const share = (part, whole) => (whole ? `${((100 * part) / whole).toFixed(2)}% of ${whole}` : 'none compared');

const oneLine = (text) => text.replace(/[\n\r\t\f]/g, (character) => JSON.stringify(character).slice(1, -1));

/** Prints up to `show` properties, those with the shortest examples first, and two examples of each. */
export function printExamples(findings, show) {
  const byKey = new Map();
  for (const finding of findings.toSorted((a, b) => a.value.length - b.value.length)) {
    if (!byKey.has(finding.key)) byKey.set(finding.key, []);
    byKey.get(finding.key).push(finding);
  }
  for (const [key, group] of [...byKey].slice(0, show)) {
    console.log(`  ${key} (${group.length})`);
    for (const input of [...new Set(group.map(({ value }) => value))].slice(0, 2)) {
      const same = group.filter(({ value }) => value === input);
      const [{ output, detail }] = same;
      const engines = [...new Set(same.map(({ engine }) => engine))].join(', ');
      const note = [engines, detail].filter(Boolean).join(': ');
      console.log(oneLine(`    ${input}${output === undefined ? '' : `  ->  ${output}`}${note && `  [${note}]`}`));
    }
  }
  if (byKey.size > show) console.log(`  and ${byKey.size - show} more: raise --show`);
}
