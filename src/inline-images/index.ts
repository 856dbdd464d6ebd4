import { dirname, resolve } from 'node:path';
import type { Declaration, PluginCreator, Result, Root } from 'postcss';
import { checkNames, optionError } from '../engine/option-checks.js';
import { hostOf, spellIn } from '../stylesheet/host.js';
import { eachDeclaration, writtenValue } from '../stylesheet/nodes/declarations.js';
import { placeUnderVite, viteUrlRewriter } from '../stylesheet/vite.js';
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

type Complain = (text: string, declaration: Declaration, url?: string) => void;

function inline(stylesheet: Root, result: Result, { maxSize, root }: Required<Options>, complain?: Complain): void {
  const images = new ImageFolder(root, maxSize);
  const host = hostOf(stylesheet);
  eachDeclaration(stylesheet, (declaration) => {
    const source = declaration.source?.input.file ?? result.opts.from;
    const value = writtenValue(declaration);
    if (host.interpolation?.test(value)) return;
    const inlined = replaceUrls(value, (url) => {
      const { dataUrl, complaint } = images.find(url, source ? dirname(source) : root);
      if (complaint) complain?.(`Cannot inline "${url}": ${complaint}.`, declaration, url);
      return dataUrl;
    });
    if (inlined === value) return;
    const text = spellIn(host, value, inlined);
    if (text !== undefined) declaration.value = text;
    else
      complain?.(
        'Cannot inline here: the quotes or escapes of this value are those of the code around it.',
        declaration,
      );
  });
  for (const file of images.dependencies)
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
      if (viteUrlRewriter(result)?.Once) inline(stylesheet, result, settings);
    },
    // By now, other plugins have brought in imports and filled in variables.
    OnceExit(stylesheet, { result }) {
      inline(stylesheet, result, settings, (text, node, word) => {
        const place = viteUrlRewriter(result) ? placeUnderVite(node) : '';
        result.warn(place + text, { node, word, plugin: name });
      });
    },
  };
};
plugin.postcss = true;

/** What `require()` returns. */
const commonJs = Object.assign(plugin, { default: plugin });

export { plugin as default, commonJs as 'module.exports' };
