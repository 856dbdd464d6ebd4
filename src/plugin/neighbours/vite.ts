/**
 * Vite prints a warning's text and no file name. Its code frame counts lines in what PostCSS was given, which may be
 * one block of a component, or what Sass made. So under Vite, a warning's text starts with its place.
 */
import type { Input, Plugin, Position, Result } from 'postcss';
import { readText, shownPath } from '../../platform/files.js';
import { fileOfId } from '../../stylesheet/ignored-files.js';
import { nameOf, writtenValue } from '../../stylesheet/nodes/written-text.js';
import type { Subject } from '../../stylesheet/nodes/written-text.js';

/** The plugin that Vite adds to the end of every chain. */
export const viteUrlRewriter = ({ processor }: Result): Plugin | undefined =>
  processor.plugins.find(
    (plugin): plugin is Plugin => 'postcssPlugin' in plugin && plugin.postcssPlugin === 'vite-url-rewrite',
  );

/** Astro and Svelte have Vite run PostCSS on a `<style>` block before they compile it. That chain has none of Vite's plugins. */
export const isPreprocessing = (result: Result): boolean =>
  /\?astro&type=style|\.vite-preprocess\.\w+$/.test(result.opts.from ?? '') && !viteUrlRewriter(result);

export const isUnderVite = (result: Result): boolean => !!viteUrlRewriter(result) || isPreprocessing(result);

type Point = Pick<Position, 'line' | 'column'>;

interface Origin {
  path: string;
  text: string;
  /** Where all the input starts in the file, if it stands there as it is. */
  start: Point | undefined;
}

const origins = new WeakMap<Input, Origin>();

function pointAt(text: string, offset: number): Point {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function originOf(input: Input, id: string): Origin {
  let origin = origins.get(input);
  if (origin) return origin;
  const file = fileOfId(id);
  const text = readText(file) ?? '';
  const offset = text.indexOf(input.css);
  origin = { path: shownPath(file), text, start: offset < 0 ? undefined : pointAt(text, offset) };
  origins.set(input, origin);
  return origin;
}

/** Where a compiler's source has this very declaration, if it has it once. */
function onlyPlaceOf(node: Subject, text: string): Point | undefined {
  const [name, words] = [nameOf(node), writtenValue(node)].map((part) =>
    part.replace(/[^\w\s-]/g, '\\$&').replace(/\s+/g, '\\s*'),
  );
  const pattern = new RegExp(`(?<![\\w$@-])${String(name)}\\s*:?\\s*${String(words)}(?=\\s*(?:[;{}!]|$))`, 'gm');
  const [first, second] = text.matchAll(pattern);
  return first && !second ? pointAt(text, first.index) : undefined;
}

const within = (start: Point, { line, column }: Point): Point => ({
  line: start.line + line - 1,
  column: line === 1 ? start.column + column - 1 : column,
});

/** Past this, a value is too long for a regular expression, and nobody wrote it by hand. */
const MAX_SOUGHT_LENGTH = 1000;

export const selectorAround = ({ parent }: Subject): string | undefined =>
  parent && 'selector' in parent ? parent.selector.replace(/\s+/g, ' ') : undefined;

function placeByRule(path: string, node: Subject): string {
  const selector = selectorAround(node);
  return selector === undefined ? `${path}: ` : `${path}, in "${selector}": `;
}

/** Such as `src/App.vue:29:15: `. Where the line is not sure, the selector stands in for it. */
export function placeUnderVite(node: Subject, position = node.source?.start): string {
  const { source } = node;
  if (!source?.input.file) {
    const entry = node.root().source?.input.file;
    return entry ? placeByRule(shownPath(fileOfId(entry)), node) : '';
  }
  const { path, text, start } = originOf(source.input, source.input.file);
  let point = start && position && within(start, position);
  if (writtenValue(node).length <= MAX_SOUGHT_LENGTH) point ??= onlyPlaceOf(node, text);
  return point ? `${path}:${String(point.line)}:${String(point.column)}: ` : placeByRule(path, node);
}
