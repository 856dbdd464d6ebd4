/** Runs the plugins over one stylesheet. */
import postcss from 'postcss';
import type { AcceptedPlugin, ProcessOptions, Processor } from 'postcss';
import inlineImages from '../inline-images/index.js';
import { plugin } from '../plugin/index.js';
import type { Job } from './files/targets.js';
import { minify } from './minify/minify.js';
import { reportOfWarning } from './reports/report.js';
import type { Report } from './reports/report.js';
import { watchRewrites } from './reports/rewrites.js';
import { faithfulStringifier } from './stringify.js';
import type { RunCommand } from './usage/command.js';

export interface Transformed {
  css: string;
  map: string | undefined;
  reports: Report[];
}

export class Transformer {
  readonly #processor: Processor;
  readonly #isChecking: boolean;
  readonly #severity: Report['severity'];

  constructor(private readonly command: RunCommand) {
    const { strictness } = command.options;
    this.#isChecking = command.destination.kind === 'nowhere';
    this.#severity = this.#isChecking || strictness === 'error' ? 'error' : 'warning';
    // The plugin fails with one message for all problems, and we show each in its own frame. A check removes nothing.
    const onlyReports = this.#severity === 'error' && strictness !== 'off';
    this.#processor = postcss([
      plugin({ ...command.options, strictness: onlyReports ? 'report' : strictness }),
      ...this.#laterSteps(),
    ]);
  }

  async transform(source: string, { input, target }: Job): Promise<Transformed> {
    const stringifier = faithfulStringifier(source);
    const options = { from: input.path, to: target, stringifier, ...this.#mapOptions() };
    const root = postcss.parse(source, options);
    const rewrites = this.#isChecking ? watchRewrites(root) : undefined;
    const result = await this.#processor.process(root, options);
    const reports = [
      ...result.warnings().map((warning) => reportOfWarning(warning, this.#severity)),
      ...(rewrites?.() ?? []),
    ].sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    return {
      css: this.command.map ? result.css : root.toString(stringifier),
      map: this.command.map === 'file' ? result.map.toString() : undefined,
      reports,
    };
  }

  #laterSteps(): AcceptedPlugin[] {
    const { images, minify: minifies } = this.command;
    return [...(images ? [inlineImages(images)] : []), ...(minifies ? [minify] : [])];
  }

  #mapOptions(): ProcessOptions {
    const { map } = this.command;
    if (map) return { map: { inline: map === 'inline', annotation: true } };
    // PostCSS drops a `sourceMappingURL` comment unless it makes a map, so it gets to make one of no text.
    return { map: { prev: false, inline: false, annotation: false, sourcesContent: false }, stringifier: () => {} };
  }
}
