/** Takes one tree through the check, and through the steps that flags add. */
import postcss from 'postcss';
import type { Document, Processor, Root } from 'postcss';
import { report } from '../../plugin/report.js';
import type { Strictness } from '../../plugin/report.js';
import { Checker } from '../../stylesheet/checker.js';
import { reportOfWarning } from '../reports/report.js';
import type { FileResult, Report } from '../reports/report.js';
import { mendPositions } from '../sources/positions.js';
import type { RunCommand } from '../usage/command.js';
import type { Source } from './source.js';

interface Steps {
  inliner: Processor | undefined;
  minifier: typeof import('../minify/minify.js') | undefined;
}

export class Transformer {
  readonly checker: Checker;
  readonly #strictness: Strictness;
  readonly #severity: Report['severity'];

  static async load(command: RunCommand): Promise<Transformer> {
    const { images, minify } = command;
    return new Transformer(command, {
      inliner: images && postcss([(await import('../../inline-images/index.js')).default(images)]),
      minifier: minify ? await import('../minify/minify.js') : undefined,
    });
  }

  private constructor(
    private readonly command: RunCommand,
    private readonly steps: Steps,
  ) {
    const { strictness = 'report' } = command.options;
    // Spelling is no concern of `--lint`, so it is not worked out.
    this.checker = new Checker(command.lint ? { ...command.options, output: 'source' } : command.options, [
      'strictness',
    ]);
    this.#severity = command.destination.kind === 'nowhere' || strictness === 'error' ? 'error' : 'warning';
    // The plugin fails with one message for all problems, and we show each in its own frame. A check removes nothing.
    this.#strictness = this.#severity === 'error' && strictness !== 'off' ? 'report' : strictness;
  }

  transform(tree: Root | Document, source: Source, result: FileResult): void {
    const { inliner, minifier } = this.steps;
    minifier?.prepareToMinify(tree as Root);
    this.#check(tree, source, result);
    if (inliner) {
      const inlining = inliner.process(tree as Root, { from: source.options.from });
      for (const warning of inlining.warnings()) result.reports.push(reportOfWarning(warning, 'warning'));
      for (const { type, file } of inlining.messages) if (type === 'dependency') result.dependencies.push(String(file));
    }
    minifier?.minifyBlock(tree as Root);
  }

  #check(tree: Root | Document, { options, text }: Source, result: FileResult): void {
    const check = this.checker.open(tree, options);
    const rewrites = check.reviewAll();
    result.declarations = check.count();
    const rewrite = (): void => {
      for (const [declaration, value] of rewrites) declaration.value = value;
    };
    // Browsers get the output, so that is what `targets` judges. Where there is none, they get the source.
    const hasOutput = this.command.destination.kind !== 'nowhere';
    if (hasOutput) rewrite();
    const findings = this.#strictness === 'off' ? [] : check.findings();
    if (!hasOutput && !this.command.lint) rewrite();
    if (findings.length === 0) return;
    mendPositions(
      findings.map(({ declaration }) => declaration),
      text,
    );
    const messages = new postcss.Result(postcss(), tree as Root, options);
    report(findings, this.#strictness, messages);
    for (const warning of messages.warnings()) result.reports.push(reportOfWarning(warning, this.#severity));
  }
}
