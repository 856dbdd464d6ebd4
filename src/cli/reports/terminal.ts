const styles = { bold: 1, dim: 2, error: 31, warning: 33 };

export type Paint = (style: keyof typeof styles, text: string) => string;

/** Colour is for terminals, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function paintFor({ isTTY }: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const hasColor = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY && TERM !== 'dumb');
  return (style, text) => (hasColor ? `\x1b[${String(styles[style])}m${text}\x1b[0m` : text);
}

/** A stylesheet's control characters must not drive the terminal. Each keeps its one column. */
export const printable = (text: string): string => text.replace(/(?!\t)\p{Cc}/gu, ' ');
