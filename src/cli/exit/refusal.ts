import { getSystemErrorMap } from 'node:util';

export const exitCodes = { success: 0, problems: 1, trouble: 2 } as const;

/** Wrong usage, or a file that cannot be done. The message is all that the user needs, so no stack is shown. */
export class Refusal extends Error {}

/** For an error of the system, its plain words: `permission denied`. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const known = 'errno' in error && typeof error.errno === 'number' ? getSystemErrorMap().get(error.errno) : undefined;
  return known?.[1] ?? error.message;
}
