/** Custom properties against their `@property` rules. One that fails still wins the cascade, so it is only a doubt. */
import { wordProblem } from '../../engine/diagnose/wording.js';
import { describe } from '../../engine/diagnose/words/describe.js';
import { judge } from '../../engine/judge.js';
import { reasonToSkipText } from '../../engine/match/foreign.js';
import { faultAt } from '../../engine/model/problem.js';
import type { Finding, Subjects } from '../finding.js';
import { writtenValue } from '../nodes/written-text.js';
import { REGISTRATION_LINK, registrationsIn } from '../registrations.js';
import type { OtherFiles } from './variables/check.js';

export function* checkRegisteredValues(
  { stylesheet, declarations, atRules }: Subjects,
  otherFiles: OtherFiles,
): Generator<Finding> {
  const { settings } = stylesheet.configuration;
  const registrations = new Map([...otherFiles.registrations(), ...registrationsIn(atRules, stylesheet)]);
  for (const node of registrations.size > 0 ? declarations : []) {
    const entry = registrations.get(node.prop)?.entry;
    const value = writtenValue(node);
    // An empty value is a common way to switch a property off.
    if (!entry || value.trim() === '' || settings.ignores?.(node.prop, value) || reasonToSkipText(value)) continue;
    const verdict = judge(entry, value, settings);
    if (verdict.status !== 'invalid') continue;
    const complaint = `goes against its @property rule, which asks for ${describe(entry, settings.grammar) ?? 'another type'}`;
    const fault = faultAt(verdict.fault, 'registered-syntax', complaint, verdict.fault.suggestion);
    const problem = wordProblem(fault, node.prop, value, REGISTRATION_LINK, 'unknown');
    yield { node, value, status: 'unknown', problem, entry };
  }
}
