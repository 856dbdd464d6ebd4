import type { PluginCreator, Result, Root } from 'postcss';
import { placeUnderVite, viteUrlRewriter } from '../plugin/neighbours/vite.js';
import { eachNode } from '../stylesheet/nodes/declarations.js';
import { hostOf } from '../stylesheet/surroundings/host.js';
import { Inliner, readOptions } from './inliner.js';
import type { Options, Settings } from './inliner.js';

export type { Options };

const name = 'postcss-canonical-values/inline-images';

function inline(root: Root, result: Result, settings: Settings, isLastChance: boolean): void {
  const inliner = new Inliner(settings);
  const host = hostOf(root);
  eachNode(root, (node) => {
    if (node.type !== 'decl') return;
    const { text, complaints } = inliner.inline(node, host, node.source?.input.file ?? result.opts.from);
    for (const { message, url: word } of isLastChance ? complaints : []) {
      const place = viteUrlRewriter(result) ? placeUnderVite(node) : '';
      result.warn(place + message, { node, word, plugin: name });
    }
    if (text !== undefined) node.value = text;
  });
  for (const file of inliner.dependencies)
    result.messages.push({ type: 'dependency', plugin: name, file, parent: result.opts.from });
}

/** Replaces each relative URL of a small image with a data URL. */
const plugin: PluginCreator<Options> = (options = {}) => {
  const settings = readOptions(options);
  if (settings.maxSize === 0) return { postcssPlugin: name };
  return {
    postcssPlugin: name,
    // Up to version 7, Vite swaps each URL for a placeholder at the end of this phase.
    Once(stylesheet, { result }) {
      if (viteUrlRewriter(result)?.Once) inline(stylesheet, result, settings, false);
    },
    // By now, other plugins have brought in imports and filled in variables.
    OnceExit(stylesheet, { result }) {
      inline(stylesheet, result, settings, true);
    },
  };
};
plugin.postcss = true;

/** What `require()` returns. */
const commonJs = Object.assign(plugin, { default: plugin });

export { plugin as default, commonJs as 'module.exports' };
