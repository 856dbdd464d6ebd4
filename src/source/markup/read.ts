/** Reads the `<style>` elements and `style` attributes of a page, a template or a component. */
import type { Range } from '../../engine/syntax/component-values.js';
import type { Dialect } from '../../stylesheet/surroundings/dialect.js';
import type { Comment } from '../../stylesheet/surroundings/directives.js';
import { attributeHost, elementHost } from '../../stylesheet/surroundings/host.js';
import { addPiece } from '../css/piece.js';
import type { Source } from '../file/source.js';
import { blank, hole, withMasks } from '../text/masks.js';
import { templateTagsIn } from '../text/template-tags.js';
import { elementsOf } from './elements.js';
import type { Attribute, Element } from './elements.js';
import { asPlainHtml } from './flavours.js';
import type { Flavour } from './flavours.js';

export const mayHoldStyles = (text: string): boolean => /<style|(?<![\w:.-])style\s*=|\{%-?\s*style/i.test(text);

/** By the `lang` or the `type` of a `<style>` element. */
const dialects = new Map<string, Dialect>([
  ...['css', 'pcss', 'postcss', 'tailwindcss'].map((name): [string, Dialect] => [name, 'css']),
  ['scss', 'sass'],
  ['less', 'less'],
]);

/** What hid a stylesheet from old browsers, or from a parser of XML. */
const wrapper = /^\s*(?:<!--|<!\[CDATA\[)|(?:-->|\]\]>)(?=\s*$)/g;

/** What XML decodes in a `<style>` element, and what a server fills in there. */
const filledIntoElement = /&(?:[lg]t|amp|quot|apos|#\w+);|\$\{[^{}]*\}/g;

/** In an attribute, a brace is never CSS. */
const filledIntoAttribute = /&#?\w+;|[$#@%]?\{[^{}]*\}/g;

/** Shopify's Liquid has tags of its own for a stylesheet. */
const liquidStyle = /(\{%-?\s*(style|stylesheet)\s*-?%\})([^]*?)\{%-?\s*end\2\b/g;

export function readMarkup(source: Source, flavour: Flavour): void {
  if (!mayHoldStyles(source.text)) return;
  const html = asPlainHtml(source.text, flavour);
  const { elements, comments } = elementsOf(html);
  for (const comment of comments) source.comments.push(comment);
  const isSwitchedOff = postcssSwitches(comments, html);
  for (const element of elements) {
    if (isSwitchedOff(element)) continue;
    const style = element.attributes.find(({ name }) => name.toLowerCase() === 'style');
    if (style) readAttribute(source, html, element, style);
    if (element.content && element.name.toLowerCase() === 'style') readElement(source, html, element, element.content);
  }
  for (const { index, 1: tag = '', 3: css = '' } of source.text.matchAll(liquidStyle))
    addPiece(source, withMasks(css, templateTagsIn(css)), index + tag.length, elementHost);
}

function readAttribute(source: Source, html: string, { name }: Element, { start, end, quote }: Attribute): void {
  const text = html.slice(start, end).replace(filledIntoAttribute, hole);
  // On a component, `style` may be a property of its own, as in `<Button style="primary">`.
  const isComponent = /^[A-Z][a-z]|[-:.]/.test(name);
  if (isComponent ? text.includes(':') : /[^\s\uFDD0]/.test(text)) addPiece(source, text, start, attributeHost(quote));
}

function readElement(source: Source, html: string, element: Element, { start, end }: Range): void {
  const valueOf = (wanted: string): string | undefined => {
    const attribute = element.attributes.find(({ name }) => name.toLowerCase() === wanted);
    return attribute && html.slice(attribute.start, attribute.end).toLowerCase();
  };
  const language = (valueOf('lang') ?? valueOf('type')?.replace(/^text\/(?:x-)?|;.*/g, '')) || 'css';
  const dialect = dialects.get(language);
  const text = html.slice(start, end).replace(wrapper, blank).replace(filledIntoElement, hole);
  if (text.trim() === '') return;
  if (dialect) return addPiece(source, text, start, elementHost, dialect);
  const message = `There is no parser for "${language}", so this block is not checked. To accept that, put <!-- postcss-ignore --> before it.`;
  source.unread.push({ code: 'not-checked', message, start: element.start, end: start });
}

/** The comments with which people keep postcss-html from an element, or from all up to `postcss-enable`. Ask in order. */
function postcssSwitches(comments: Comment[], html: string): (element: Element) => boolean {
  const switches = comments.filter(({ text }) => /^\s*postcss-(?:ignore|disable|enable)\s*$/.test(text)).reverse();
  let isDisabled = false;
  return ({ start }) => {
    let isIgnored = false;
    for (let next = switches.at(-1); next && next.end <= start; next = switches.at(-1)) {
      if (next.text.includes('ignore')) isIgnored = html.slice(next.end, start).trim() === '';
      else isDisabled = next.text.includes('disable');
      switches.pop();
    }
    return isDisabled || isIgnored;
  };
}
