/** How a diagnostic is presented, alike in the editor, the output and the list. */

/** A doubt is about something that a browser may well keep. */
export const isDoubt = ({ status }) => status === 'unknown';

/** This takes a diagnostic that has edits. */
export function repairLabel({ edits }) {
  if (edits.length > 1) return 'Repair';
  const text = edits[0].text.trim();
  return text === '' ? 'Remove' : `Write ${text}`;
}
