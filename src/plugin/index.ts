import type { PluginCreator } from 'postcss';
import { checkChoice } from '../engine/option-checks.js';
import { readOptions } from '../engine/options.js';
import type { ValueOptions } from '../engine/options.js';
import { StylesheetCheck } from '../stylesheet/stylesheet-check.js';
import { report, strictnesses } from './report.js';
import type { Strictness } from './report.js';

export interface Options extends ValueOptions {
  /** What happens to an invalid value: a warning (the default), a warning and its removal, a failed build, or nothing. */
  strictness?: Strictness;
}

/** Rewrites each valid value as a browser would write it, and reports or removes the invalid ones. */
export const plugin: PluginCreator<Options> = (options = {}) => {
  const settings = readOptions(options, ['strictness']);
  const strictness = checkChoice('strictness', options.strictness, strictnesses);
  return {
    postcssPlugin: 'postcss-canonical-values',
    prepare(result) {
      let check: StylesheetCheck | undefined;
      return {
        Declaration(declaration) {
          check ??= new StylesheetCheck(settings, result.root, result.opts);
          check.rewrite(declaration);
        },
        // By now, other plugins have had their chance to turn a value into a valid one.
        OnceExit() {
          if (check && strictness !== 'off') report(check.findings(), strictness, result);
          check = undefined;
        },
      };
    },
  };
};
plugin.postcss = true;
