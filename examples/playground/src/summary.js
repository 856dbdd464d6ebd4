/** The heading of the list. It says "No problems" only if something was checked, and in every way that was asked for. */

const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

function verdictOf({ diagnostics, declarations, targetsError }, { strictness }) {
  if (diagnostics.length > 0)
    return count(diagnostics.length, 'problem') + (targetsError ? ', with targets not checked' : '');
  if (strictness === 'off') return 'Checks are off';
  if (declarations.checked === 0)
    return declarations.skipped ? 'No declaration was checked' : 'No declarations to check';
  return targetsError ? 'Targets were not checked' : 'No problems';
}

function coverageOf({ declarations: { checked, skipped } }, { strictness }) {
  if (strictness === 'off') return 'With strictness off, only syntax errors are reported.';
  if (checked + skipped === 0) return '';
  if (checked === 0) return `${count(skipped, 'declaration')} skipped, as custom properties, prefixes and hacks are.`;
  return `${count(checked, 'declaration')} checked${skipped ? `, ${skipped.toLocaleString('en')} skipped` : ''}.`;
}

export const summaryOf = (result, options) =>
  result.failure === undefined
    ? { verdict: verdictOf(result, options), coverage: coverageOf(result, options) }
    : { verdict: 'The check failed', coverage: result.failure };
