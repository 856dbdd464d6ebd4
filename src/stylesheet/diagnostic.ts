/** A problem at its place in a file. Warnings, JSON, annotations and an editor's marks are all views of it. */
import { isInProperty } from '../engine/model/problem.js';
import { applied } from '../engine/diagnose/repairs/trials.js';
import type { Range } from '../engine/syntax/component-values.js';
import type { Finding } from './finding.js';
import { headOf, nameOf, offsetOfText, rangeInFile } from './nodes/written-text.js';
import { canRemove } from './removal.js';
import type { Stylesheet } from './stylesheet.js';
import { spellIn } from './surroundings/host.js';

/** Text to put in place of a range of a file. */
export interface Edit extends Range {
  text: string;
}

export type Severity = 'error' | 'warning';

/** `start` and `end` are offsets into the file, the end exclusive. */
export interface Diagnostic extends Range {
  /** Stable across releases, unlike the message. */
  code: string;
  severity: Severity;
  message: string;
  /** The edits that would mend it, if there is one sure way. They bring dead code to life, so they are only an offer. */
  edits: Edit[];
  /** The property, or the name of an at-rule with its `@`. */
  property?: string | undefined;
  value?: string | undefined;
  /** Browsers drop what is `invalid`. What is `unknown` is a doubt, and is never removed. */
  status?: 'invalid' | 'unknown' | undefined;
  /** Text that would be right in place of the range. */
  suggestion?: string | undefined;
  /** Where a specification defines the subject. */
  link?: string | undefined;
  /** For `unsupported`: the targets that lack it, as browserslist names them. */
  browsers?: string[] | undefined;
  /** Whether the output leaves the declaration out, as it does under `strictness: 'remove'`. */
  removed?: boolean | undefined;
}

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
  const spelled = repair === undefined ? undefined : spellIn(surroundings.host, text, repair);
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
  return { node, value, status, problem, diagnostic, rangeInNode };
}

/** The edit of a range that turns one text, which stands at `offset`, into the other. */
function editBetween(text: string, mended: string, { start, end }: Range, offset: number): Edit {
  return { start: offset + start, end: offset + end, text: mended.slice(start, mended.length - (text.length - end)) };
}
