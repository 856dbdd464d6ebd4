/** The `severity` option: which problems fail a run, which are warnings, and which are not reported. */
import { nearestWord } from '../engine/diagnose/words/nearest-word.js';
import { problemCodes } from '../engine/model/problem.js';
import { checkChoice, entriesOf } from '../engine/option-checks.js';
import type { Severity } from './nodes/diagnostic.js';

/** What was not read cannot be switched off, or it would look like a pass. */
const unreadCodes = ['syntax-error', 'not-checked'] as const;
const codes = [...problemCodes, 'unused-disable', 'not-canonical', ...unreadCodes] as const;

export type Code = (typeof codes)[number];

export type SeverityOption = { readonly [code in Code]?: 'off' | 'warn' | 'warning' | 'error' | undefined };

/** The severity of a code, given the one that it has by default. Nothing if it is off. */
export type Severities = (code: Code, byDefault: Severity) => Severity | undefined;

export function readSeverities(option: unknown): Severities {
  const levels = new Map<string, Severity | 'off'>();
  for (const [code, level] of entriesOf('severity', option)) {
    if (!codes.includes(code as Code)) {
      const nearest = nearestWord(code, [...codes]);
      const advice = nearest ? `Did you mean "${nearest}"?` : `The codes are ${codes.join(', ')}.`;
      throw new TypeError(`The option severity has the unknown code "${code}". ${advice}`);
    }
    if (level === undefined) continue;
    const choice = checkChoice(`severity.${code}`, level === 'warning' ? 'warn' : level, ['off', 'warn', 'error']);
    if (choice === 'off' && (unreadCodes as readonly string[]).includes(code))
      throw new TypeError(`The option severity cannot switch ${code} off. Make it "warn", or ignore those files.`);
    levels.set(code, choice === 'warn' ? 'warning' : choice);
  }
  return (code, byDefault) => {
    const level = levels.get(code) ?? byDefault;
    return level === 'off' ? undefined : level;
  };
}
