/** The start tags and comments of a page, with the places of their parts. */
import type { Range } from '../../engine/syntax/component-values.js';
import { loadHtmlTokenizer } from '../../platform/parsers.js';
import type { Comment } from '../../stylesheet/surroundings/directives.js';

/** Its range is that of its value, without the quotes. */
export interface Attribute extends Range {
  name: string;
  nameStart: number;
  quote: string | undefined;
}

export interface Element {
  name: string;
  start: number;
  attributes: Attribute[];
  /** The text between its tags, for `<style>` and `<script>`. */
  content?: Range;
}

export function elementsOf(text: string): { elements: Element[]; comments: Comment[] } {
  const elements: Element[] = [];
  const comments: Comment[] = [];
  let attribute: Attribute | undefined;
  let openContent: Range | undefined;
  const ignore = (): void => undefined;

  // The tokenizer builds no tree, so nothing is lost to HTML's rules on what may stand where.
  const tokenizer = new (loadHtmlTokenizer())(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname: (start, end) => elements.push({ name: text.slice(start, end), start: start - 1, attributes: [] }),
      onattribname(start, end) {
        attribute = { name: text.slice(start, end), nameStart: start, start: end, end, quote: undefined };
        elements.at(-1)?.attributes.push(attribute);
      },
      onattribdata(start, end) {
        if (attribute) Object.assign(attribute, { start, end, quote: /["']/.exec(text.charAt(start - 1))?.[0] });
      },
      onopentagend(end) {
        const element = elements.at(-1);
        if (element && /^(?:style|script)$/i.test(element.name))
          element.content = openContent = { start: end + 1, end: text.length };
      },
      onclosetag(start) {
        if (openContent) openContent.end = start - '</'.length;
        openContent = undefined;
      },
      oncomment: (start, end, closer) =>
        comments.push({ start: start - '<!--'.length, end: end + 1, text: text.slice(start, end - closer) }),
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  return { elements, comments };
}
