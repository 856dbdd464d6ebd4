import { dirname, resolve } from 'node:path';
import type { PluginCreator } from 'postcss';
import { checkNames, optionError } from '../engine/option-checks.js';
import { hostOf, spellIn } from '../stylesheet/host.js';
import { eachDeclaration, writtenValue } from '../stylesheet/nodes/declarations.js';
import { ImageFolder } from './image-folder.js';
import { replaceUrls } from './replace-urls.js';

export interface Options {
  /** The size in bytes of the largest file to inline: 102,400 by default. 0 turns the plugin off. */
  maxSize?: number;
  /** The folder outside which nothing is read. By default, the working folder. */
  root?: string;
}

const name = 'postcss-canonical-values/inline-images';

function readOptions(options: Options): Required<Options> {
  checkNames(options, ['maxSize', 'root']);
  const { maxSize = 102_400, root = '.' } = options;
  if (typeof maxSize !== 'number' || !(maxSize >= 0))
    throw optionError('maxSize', 'a number of bytes, 0 or more', maxSize);
  if (typeof root !== 'string' || root === '') throw optionError('root', 'the path of a folder', root);
  return { maxSize, root: resolve(root) };
}

/** Replaces each relative URL of a small image with a data URL. */
const plugin: PluginCreator<Options> = (options = {}) => {
  const { maxSize, root } = readOptions(options);
  if (maxSize === 0) return { postcssPlugin: name };
  return {
    postcssPlugin: name,
    // By now, other plugins have brought in imports and filled in variables.
    OnceExit(stylesheet, { result }) {
      const images = new ImageFolder(root, maxSize);
      const host = hostOf(stylesheet);
      eachDeclaration(stylesheet, (declaration) => {
        const source = declaration.source?.input.file ?? result.opts.from;
        const value = writtenValue(declaration);
        if (host.interpolation?.test(value)) return;
        const inlined = replaceUrls(value, (url) => {
          const { dataUrl, complaint } = images.find(url, source ? dirname(source) : root);
          if (complaint)
            result.warn(`Cannot inline "${url}": ${complaint}.`, { node: declaration, word: url, plugin: name });
          return dataUrl;
        });
        if (inlined === value) return;
        const text = spellIn(host, value, inlined);
        if (text !== undefined) declaration.value = text;
        else
          result.warn('Cannot inline here: the quotes or escapes of this value are those of the code around it.', {
            node: declaration,
            plugin: name,
          });
      });
      for (const file of images.dependencies)
        result.messages.push({ type: 'dependency', plugin: name, file, parent: result.opts.from });
    },
  };
};
plugin.postcss = true;

/** What `require()` returns. */
const commonJs = Object.assign(plugin, { default: plugin });

export { plugin as default, commonJs as 'module.exports' };
