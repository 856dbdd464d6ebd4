import type { Reporter } from './reporter.js';

export function jsonReporter(stream: NodeJS.WriteStream): Reporter {
  const files: object[] = [];
  return {
    file: ({ file, written, failed, missingParsers, bytes, reports }) =>
      files.push({ file, written, failed, missingParsers, bytes, reports }),
    close: (summary, reports) => stream.write(`${JSON.stringify({ files, reports, summary }, undefined, 2)}\n`),
  };
}
