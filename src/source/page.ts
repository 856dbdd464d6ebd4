/** Reads a page, a template or a component: its CSS and, if objects are asked for, its scripts and bound styles. */
import type { Node } from '@babel/types';
import { HOLE } from '../engine/match/foreign.js';
import { elementHost } from '../stylesheet/surroundings/host.js';
import { addPiece } from './css/piece.js';
import type { Source } from './file/source.js';
import { attributeText, vue } from './objects/habits.js';
import type { Attribute, Element } from './markup/elements.js';
import { asPlainHtml } from './markup/flavours.js';
import type { Flavour } from './markup/flavours.js';
import { attributeOf, readStylesOfHtml } from './markup/styles.js';
import { ObjectReader } from './objects/read.js';
import { mayHoldScriptStyles, parseOrReport, readParsedScript } from './script.js';
import { parseScript } from './script/parse.js';
import { frontMatterLength, withMasks } from './text/masks.js';
import { templateTagsIn } from './text/template-tags.js';

export const mayHoldPageStyles = (text: string, withObjects: boolean): boolean =>
  /<style|(?<![\w:.-])style\s*=|\{%-?\s*style/i.test(text) ||
  (withObjects && (/:style|style:/.test(text) || mayHoldScriptStyles(text, true)));

/** Shopify's Liquid has tags of its own for a stylesheet. */
const liquidStyle = /(\{%-?\s*(style|stylesheet)\s*-?%\})([^]*?)\{%-?\s*end\2\b/g;

const hasBoundNames = (text: string): boolean => /:style=|\bstyle(?::\S+)?=["']?\{/.test(text);

export function readPage(source: Source, flavour: Flavour): void {
  const { text, reading } = source;
  if (!mayHoldPageStyles(text, reading.objects === true)) return;
  const html = asPlainHtml(text, flavour);
  const elements = readStylesOfHtml(source, html, 0);
  for (const { index, 1: tag = '', 3: css = '' } of text.matchAll(liquidStyle))
    addPiece(source, withMasks(css, templateTagsIn(css)), index + tag.length, elementHost);
  if (!reading.objects) return;

  const objects = new ObjectReader(source);
  readScripts(source, html, elements, flavour, objects);
  if (hasBoundNames(text)) objects.names.forget(namesHiddenFromTemplate(text, elements, flavour));
  for (const element of elements)
    for (const attribute of element.attributes) readBoundStyle(source, attribute, element, flavour, objects);
}

function readScripts(source: Source, html: string, elements: Element[], flavour: Flavour, objects: ObjectReader): void {
  const { text } = source;
  const scripts = elements.flatMap((element) => {
    const [type = '', lang = ''] = ['type', 'lang'].map((name) => attributeOf(element, name, html));
    const isCode =
      element.name.toLowerCase() === 'script' &&
      /^$|module|(?:java|type)script|babel|jsx/.test(type) &&
      /^$|^[jt]sx?$/.test(lang);
    return isCode && element.content ? { ...element.content, lang } : [];
  });
  const frontMatter = flavour === 'astro' ? frontMatterLength(text) : 0;
  // The front matter comes last, so that its names are those that the template sees.
  if (frontMatter > 0) scripts.push({ start: text.indexOf('---') + 3, end: frontMatter - 3, lang: 'ts' });

  // A bound style may name a constant of a script that shows no sign of styles by itself.
  const readsAll = flavour !== 'html' && hasBoundNames(text);
  for (const { lang, ...range } of scripts) {
    if (!readsAll && !mayHoldScriptStyles(text.slice(range.start, range.end), true)) continue;
    const kind = lang === 'tsx' ? 'tsx' : lang === 'ts' || flavour === 'astro' ? 'ts' : 'js';
    const masked = html.slice(range.start, range.end);
    const isTemplated = flavour === 'html' && /[\uFDD0\uFDD1]/.test(masked);
    const filled = masked.replaceAll(HOLE, '_').replaceAll('\uFDD1', ' ');
    // A template's branches need not add up to a script, so there a failure is no fault of the page.
    const script = isTemplated ? parseScript(filled, range.start, kind) : parseOrReport(source, range, kind);
    if (script && !('reason' in script)) readParsedScript(source, script, objects);
  }
}

/** Where a template declares names of its own: in loops, slots and the like. */
const declaringParts: Record<Exclude<Flavour, 'html'>, RegExp> = {
  vue: /\bv-for=["'][^]*?\s(?:in|of)\s|\s(?:#|v-slot|(?:slot-)?scope)[^\s=>]*=(?:"[^"]*"|'[^']*')/g,
  svelte: /\{#each\s.*?\sas\s.*|\{(?:#snippet|#await|:then|:catch)\s.*|\{@const\s[^=]*|\slet:\S+/g,
  astro: /(?:\([^()]*\)|\b\w+)\s*=>|\b(?:const|let)\s[^=]*/g,
};

/** The names that may mean something else in a bound style than at the top of a script. */
function namesHiddenFromTemplate(text: string, elements: Element[], flavour: Flavour): string[] {
  const isSetup = ({ name, attributes }: Element): boolean =>
    name === 'script' && attributes.some((attribute) => attribute.name === 'setup');
  // Without `<script setup>`, a template of Vue or Alpine sees only its component's data.
  const seesScripts = flavour !== 'html' && (flavour !== 'vue' || elements.some(isSetup));
  const parts = seesScripts ? text.slice(frontMatterLength(text)).match(declaringParts[flavour]) : [text];
  return parts?.join(' ').match(/[\w$]+/g) ?? [];
}

/** The expression between two offsets, if it parses. */
function expressionAt({ text }: Source, start: number, end: number): Node | undefined {
  const script = parseScript(`(${text.slice(start, end)}\n)`, start - 1, 'ts');
  const [statement] = 'reason' in script ? [] : script.program.body;
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/** Vue's `:style="…"`, Astro's `style={…}` and Svelte's `style:top={…}`. */
function readBoundStyle(
  source: Source,
  attribute: Attribute,
  element: Element,
  flavour: Flavour,
  objects: ObjectReader,
): void {
  const { name, nameStart, start, quote } = attribute;
  // For HTML, the slash of `style={a}/>` is part of the value.
  const end =
    attribute.end - Number(!quote && start < attribute.end && source.text.startsWith('/>', attribute.end - 1));
  const written = source.text.slice(start, end);
  const inBraces = (): Node | undefined =>
    /^\{[^]*\}$/.test(written) ? expressionAt(source, start + 1, end - 1) : undefined;

  if (/^(?:[vx]-bind)?:style$/.test(name) && written !== '') {
    const value = expressionAt(source, start, end);
    if (value) objects.read([{ kind: 'style', habits: vue, value }], quote);
  } else if (name === 'style' && (flavour === 'astro' || flavour === 'svelte') && /^[a-z]/.test(element.name)) {
    const value = inBraces();
    if (value) objects.read([{ kind: 'style', habits: attributeText, value }], quote);
  } else if (flavour === 'svelte' && name.startsWith('style:')) {
    const writtenName = name.slice('style:'.length).replace(/\|.*/, '');
    const textStart = nameStart + 'style:'.length;
    const key = {
      writtenName,
      needsHyphens: true,
      isShorthand: start === end,
      key: { start: textStart, end: textStart + writtenName.length, textStart, quote: undefined, isMarkup: true },
    };
    const tree = objects.treeOf(attributeText);
    tree.outerQuote = quote;
    const rule = tree.ruleOf(String(element.start));
    const value = inBraces();
    const plain = written !== '' && !written.includes('{') ? written : undefined;
    if (value) tree.addValues(key, value, rule);
    else tree.addDeclaration(key, plain, { start, end, textStart: start, quote, isMarkup: true }, rule);
  }
}
