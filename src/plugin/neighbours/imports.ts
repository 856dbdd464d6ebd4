/** The files that another plugin has inlined, read again as their authors wrote them. */
import type { AtRule, Parser, Result, Root } from 'postcss';
import { absolutePath, readText } from '../../platform/files.js';
import type { Configuration } from '../../stylesheet/options.js';
import { stylesheetOfTree } from '../../stylesheet/stylesheet.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';

export interface WrittenFile {
  stylesheet: Stylesheet;
  /** Whether a disable comment covers the `@import` that led to it. */
  isDisabled: boolean;
}

export interface WrittenFiles {
  files: WrittenFile[];
  /** Whether every import was found and read. */
  isComplete: boolean;
}

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The other plugin has resolved each import by its own rules, so a package or an alias is sought among its answers. */
function resolve(specifier: string, importer: string, dependencies: string[]): string[] {
  const beside = absolutePath(`${importer}/../${specifier}`);
  const [name, ending] = [/^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0], specifier.replace(/^.*\/|\.css$/g, '')];
  const attempts = [
    (file: string) => file === beside || file === `${beside}.css`,
    (file: string) => withSlashes(file).includes(`/node_modules/${specifier}`),
    (file: string) => withSlashes(file).includes(`/node_modules/${String(name)}/`),
    (file: string) => withSlashes(file).endsWith(`/${ending}.css`),
  ];
  return attempts.map((matches) => dependencies.filter(matches)).find((files) => files.length > 0) ?? [];
}

/** Nothing for a URL, which is left for the browser to load. */
function specifierOf({ name, params }: AtRule): string | undefined {
  const specifier = name === 'import' ? /^(?:url\(\s*)?["']?([^"')]+)/.exec(params)?.[1] : undefined;
  return specifier === undefined || /^(?:[a-z]{2,}:|\/\/)/i.test(specifier) ? undefined : specifier;
}

/** The stylesheet of a run and all that it imports. Only the files that the run names as dependencies are read. */
export function readWrittenFiles(result: Result, parse: Parser<Root>, configuration: Configuration): WrittenFiles {
  const named = result.messages.flatMap(({ type, file }) => (type === 'dependency' ? [String(file)] : []));
  const dependencies = [...new Set(named)].filter((file) => /\.(?:p|post)?css$/.test(file));
  const read: WrittenFiles = { files: [], isComplete: true };
  const seen = new Set<string>();

  function add(from: string, text: string | undefined, isDisabled: boolean, map?: string): void {
    if (seen.has(from)) return;
    seen.add(from);
    const root = text === undefined ? undefined : parsed(text, from, map);
    if (!root) return void (read.isComplete = false);
    const stylesheet = stylesheetOfTree(root, { from }, configuration);
    read.files.push({ stylesheet, isDisabled });
    for (const rule of stylesheet.nodes().atRules) {
      const specifier = specifierOf(rule);
      if (specifier === undefined) continue;
      const files = resolve(specifier, from, dependencies);
      if (files.length === 0) read.isComplete = false;
      for (const file of files) add(file, readText(file), isDisabled || stylesheet.isDisabled(rule));
    }
  }

  function parsed(text: string, from: string, prev: string | undefined): Root | undefined {
    try {
      return parse(text, { from, map: prev === undefined ? undefined : { prev } });
    } catch {
      // The other plugin has a parser of its own, which may take more than PostCSS's does.
      return undefined;
    }
  }

  const input = result.root.source?.input;
  add(input?.file ?? '', input?.css, false, input?.map?.text);
  return read;
}
