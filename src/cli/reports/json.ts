import type { Reporter } from './reporter.js';

export function jsonReporter(stream: NodeJS.WriteStream): Reporter {
  const files: object[] = [];
  return {
    file: ({ file, written, failed, bytes, reports }) => files.push({ file, written, failed, bytes, reports }),
    close: (summary) => stream.write(`${JSON.stringify({ files, summary }, undefined, 2)}\n`),
  };
}
