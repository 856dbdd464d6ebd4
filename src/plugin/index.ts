import type { Plugin, PluginCreator, Result } from 'postcss';
import { checkChoice } from '../engine/option-checks.js';
import { Checker } from '../stylesheet/checker.js';
import { unwrap } from '../stylesheet/nodes/declarations.js';
import type { StylesheetOptions } from '../stylesheet/setup.js';
import type { StylesheetCheck } from '../stylesheet/stylesheet-check.js';
import { report, strictnesses } from './report.js';
import type { Strictness } from './report.js';
import { RewriteLimit } from './rewrite-limit.js';

export interface Options extends StylesheetOptions {
  /** What happens to an invalid value: a warning (the default), a warning and its removal, a failed build, or nothing. */
  strictness?: Strictness;
}

/** Rewrites each valid value as a browser would write it, and reports or removes the invalid ones. */
export const plugin: PluginCreator<Options> = (options = {}) => {
  const checker = new Checker(options, ['strictness']);
  const strictness = checkChoice('strictness', options.strictness, strictnesses);
  return { postcssPlugin: 'postcss-canonical-values', prepare: (result) => visitorsFor(result, checker, strictness) };
};
plugin.postcss = true;

function visitorsFor(result: Result, checker: Checker, strictness: Strictness): Omit<Plugin, 'postcssPlugin'> {
  const { plugins } = result.processor;
  const limit = plugins.length > 1 ? new RewriteLimit() : undefined;
  let check: StylesheetCheck | undefined;
  return {
    Declaration(visited) {
      const declaration = unwrap(visited);
      const text = (check ??= checker.open(result.root, result.opts)).review(declaration);
      if (text !== undefined && limit?.allows(declaration) !== false) declaration.value = text;
    },
    // By now, other plugins have had their chance to turn a value into a valid one.
    OnceExit(root) {
      const stylesheet = result.root;
      if (strictness === 'off' || (stylesheet.type === 'document' && unwrap(root) !== stylesheet.nodes.at(-1))) return;
      check ??= checker.open(stylesheet, result.opts);
      // No visitor sees what an earlier plugin adds in its own `OnceExit`.
      if (plugins.length > 1) check.reviewAll();
      const findings = check.findings();
      declareDependencies(checker, result);
      report(findings, strictness, result);
    },
  };
}

/** So that a watcher checks the stylesheet again when a token changes. */
function declareDependencies({ dependencies: { files, folders } }: Checker, { messages, opts }: Result): void {
  const origin = { plugin: 'postcss-canonical-values', parent: opts.from };
  for (const file of files) messages.push({ type: 'dependency', file, ...origin });
  for (const folder of folders) messages.push({ type: 'dir-dependency', ...folder, ...origin });
}
