/** Reads the `<style>` elements and `style` attributes of a page, a template or a component. */
import type { Range } from '../../engine/syntax/component-values.js';
import type { Dialect } from '../../stylesheet/surroundings/dialect.js';
import type { Comment } from '../../stylesheet/surroundings/directives.js';
import { attributeHost, elementHost } from '../../stylesheet/surroundings/host.js';
import type { Host } from '../../stylesheet/surroundings/host.js';
import { addPiece } from '../css/piece.js';
import type { Source } from '../file/source.js';
import { blank, hole } from '../text/masks.js';
import { elementsOf } from './elements.js';
import type { Attribute, Element } from './elements.js';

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

/** The value of an attribute, in lower case. */
export function attributeOf({ attributes }: Element, wanted: string, html: string): string | undefined {
  const attribute = attributes.find(({ name }) => name.toLowerCase() === wanted);
  return attribute && html.slice(attribute.start, attribute.end).toLowerCase();
}

/** `html` stands at `offset` of the file. `around` adds to each host what a script around the markup asks of it. */
export function readStylesOfHtml(
  source: Source,
  html: string,
  offset: number,
  around = (host: Host) => host,
): Element[] {
  const { elements, comments } = elementsOf(html);
  for (const { start, end, text } of comments) source.comments.push({ start: offset + start, end: offset + end, text });

  function readAttribute({ name }: Element, { start, end, quote }: Attribute): void {
    const text = html.slice(start, end).replace(filledIntoAttribute, hole);
    // On a component, `style` may be a property of its own, as in `<Button style="primary">`.
    const isComponent = /^[A-Z][a-z]|[-:.]/.test(name);
    if (isComponent ? text.includes(':') : /[^\s\uFDD0]/.test(text))
      addPiece(source, text, offset + start, around(attributeHost(quote)));
  }

  function readElement(element: Element, { start, end }: Range): void {
    const type = attributeOf(element, 'type', html)?.replace(/^text\/(?:x-)?|;.*/g, '');
    const language = (attributeOf(element, 'lang', html) ?? type) || 'css';
    const dialect = dialects.get(language);
    const text = html.slice(start, end).replace(wrapper, blank).replace(filledIntoElement, hole);
    if (text.trim() === '') return;
    if (dialect) return addPiece(source, text, offset + start, around(elementHost), dialect);
    const message = `There is no parser for "${language}", so this block is not checked. To accept that, put <!-- postcss-ignore --> before it.`;
    source.unread.push({ code: 'not-checked', message, start: offset + element.start, end: offset + start });
  }

  const checked = elements.filter(isSwitchedOn(comments, html));
  for (const element of checked) {
    const style = element.attributes.find(({ name }) => name.toLowerCase() === 'style');
    if (style) readAttribute(element, style);
    if (element.content && element.name.toLowerCase() === 'style') readElement(element, element.content);
  }
  return checked;
}

/** The comments with which people keep postcss-html from an element, or from all up to `postcss-enable`. Ask in order. */
function isSwitchedOn(comments: Comment[], html: string): (element: Element) => boolean {
  const switches = comments.filter(({ text }) => /^\s*postcss-(?:ignore|disable|enable)\s*$/.test(text)).reverse();
  let isDisabled = false;
  return ({ start }) => {
    let isIgnored = false;
    for (let next = switches.at(-1); next && next.end <= start; next = switches.at(-1)) {
      if (next.text.includes('ignore')) isIgnored = html.slice(next.end, start).trim() === '';
      else isDisabled = next.text.includes('disable');
      switches.pop();
    }
    return !isDisabled && !isIgnored;
  };
}
