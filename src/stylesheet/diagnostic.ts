/** From a finding in a node to its diagnostic. This is the one place where a problem gets its range in a file. */
import { isInProperty } from '../engine/model/problem.js';
import { applied } from '../engine/diagnose/repairs/trials.js';
import type { Range } from '../engine/syntax/component-values.js';
import type { Finding } from './finding.js';
import type { Diagnostic, Edit, Severity } from './nodes/diagnostic.js';
import { headOf, nameOf, offsetOfText, rangeInFile } from './nodes/written-text.js';
import { canRemove } from './removal.js';
import type { Stylesheet } from './stylesheet.js';
import { spellIn } from './surroundings/host.js';

/** A diagnostic with the finding that it was made from, for the front ends that report on nodes. */
export interface Report extends Finding {
  diagnostic: Diagnostic;
  /** The diagnostic's range, counted from the start of the node. Without it, the diagnostic covers the whole node. */
  rangeInNode: Range | undefined;
}

export function reportOf(finding: Finding, severity: Severity, stylesheet: Stylesheet): Report {
  const { node, value, status, problem } = finding;
  const { code, suggestion, link, browsers } = problem;
  const surroundings = stylesheet.around(node);
  const [before, text] = isInProperty(problem) ? ['', nameOf(node)] : [headOf(node), value];
  const offset = problem.start < problem.end ? offsetOfText(node, before + text, surroundings.root) : undefined;
  const moved = (by: number): Range => ({ start: problem.start + by, end: problem.end + by });
  const range = offset === undefined ? rangeInFile(node) : moved(offset + before.length);

  const repair = suggestion === undefined || offset === undefined ? undefined : applied(text, problem, suggestion);
  const isSafe = repair !== undefined && surroundings.preprocessor?.allowsRepair(nameOf(node), text, repair) !== false;
  const spelled = isSafe ? spellIn(surroundings.host, text, repair) : undefined;
  const removed =
    stylesheet.configuration.strictness === 'remove' &&
    status === 'invalid' &&
    node.type === 'decl' &&
    canRemove(node, surroundings);
  const diagnostic: Diagnostic = {
    code,
    severity,
    message: problem.message + (removed ? ' It was removed.' : ''),
    ...range,
    edits: spelled === undefined ? [] : [editBetween(text, spelled, problem, range.start - problem.start)],
    property: nameOf(node),
    value,
    status,
    suggestion,
    link,
    browsers,
    removed,
  };
  const rangeInNode = offset === undefined ? undefined : moved(before.length);
  const presented = surroundings.present?.(diagnostic, { node, value, problem }) ?? diagnostic;
  const replaced = stylesheet.fileText?.slice(presented.start, presented.end) ?? text.slice(problem.start, problem.end);
  const edits = presented.edits.filter((edit) => commentsIn(edit.text) >= commentsIn(replaced));
  return { node, value, status, problem, diagnostic: { ...presented, edits }, rangeInNode };
}

/** A repair is worked out without the comments in its range, so it may have lost them. */
const commentsIn = (text: string): number => text.match(/\/[*/]/g)?.length ?? 0;

/** The edit of a range that turns one text, which stands at `offset`, into the other. */
function editBetween(text: string, mended: string, { start, end }: Range, offset: number): Edit {
  return { start: offset + start, end: offset + end, text: mended.slice(start, mended.length - (text.length - end)) };
}
