/** JavaScript and TypeScript. Their parser loads TypeScript, which takes longer than all else in a small project. */
import type { Document } from 'postcss';
import { maskedScript } from './masks.js';
import { parseWith } from './parsing.js';
import type { Parsing } from './parsing.js';
import { withQuickTypeScript } from './quick-typescript.js';

/** The start of `styled.a`, `styled(A)`, css`` and their like, but not the end of `a.css`. */
const tag = /\bstyled\s*(?:[.(<]|\?\.|\/[*/])|(?<![\w$]|[^.]\.)(?:css|keyframes|createGlobalStyle)\s*(?:[`<]|\/[*/])/;

export const mayHoldTemplates = (text: string): boolean => text.includes('`') && tag.test(text);

export function parseScript(parsing: Parsing, parser: string): Document | undefined {
  const syntax = withQuickTypeScript(() => parsing.load(parser));
  if (!syntax) return undefined;
  const parse = (text: string): Document => parseWith(syntax, text, { ...parsing.options }) as Document;
  const document = parse(maskedScript(parsing.text));
  // A script that does not parse gives no templates and no error. One that does would give a template that we add.
  if (document.nodes.length === 0 && parse(`${parsing.text}\n;css\`a:b\``).nodes.length === 0) {
    const message = 'TypeScript cannot parse this script, so its templates are not checked.';
    parsing.unread.push({ offset: parsing.text.search(tag), message });
  }
  return document;
}
