import type { Declaration } from 'postcss';
import type { Problem } from '../engine/model/problem.js';

export interface Finding {
  declaration: Declaration;
  /** The text that the problem's range is in, which is the value as it was before any rewrite. */
  value: string;
  status: 'invalid' | 'unknown';
  problem: Problem;
}

/** A file for another platform has its unit in thousands of values, and one option answers them all. */
export function withOnePlatformUnit(findings: Finding[]): Finding[] {
  const files = new Set<string | undefined>();
  return findings.filter(({ declaration, status, problem }) => {
    if (status !== 'unknown' || problem.code !== 'unknown-unit') return true;
    const file = declaration.source?.input.file;
    return !files.has(file) && files.add(file);
  });
}

/** File by file, as each first comes up. */
export function inSourceOrder(findings: Finding[]): Finding[] {
  const files = [...new Set(findings.map(({ declaration }) => declaration.source?.input.file))];
  const fileOf = ({ declaration }: Finding): number => files.indexOf(declaration.source?.input.file);
  const offsetOf = ({ declaration }: Finding): number => declaration.source?.start?.offset ?? 0;
  return findings.sort((a, b) => fileOf(a) - fileOf(b) || offsetOf(a) - offsetOf(b));
}
