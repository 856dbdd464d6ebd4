/** Reads a file of CSS, Sass or Less. */
import type { Dialect } from '../stylesheet/surroundings/dialect.js';
import { fileHost } from '../stylesheet/surroundings/host.js';
import { addPiece } from './css/piece.js';
import { tokensOf } from './css/statements.js';
import type { Source } from './file/source.js';
import { blank, frontMatterLength, withMasks } from './text/masks.js';
import { mayHoldTemplateTags, templateTagsIn } from './text/template-tags.js';

export function readStylesheet(source: Source, dialect: Dialect): void {
  const offset = Number(source.text.startsWith('\uFEFF'));
  const whole = source.text.slice(offset);
  const frontMatter = frontMatterLength(whole);
  const text = withMasks(whole, [{ start: 0, end: frontMatter, mask: blank }]);
  const isTemplate = mayHoldTemplateTags(text) && (frontMatter > 0 || hasTagInCode(text, dialect));
  addPiece(source, isTemplate ? withMasks(text, templateTagsIn(text)) : text, offset, fileHost, dialect);
}

/** In a string or a comment, what looks like a tag may be an inline image or a remark. */
function hasTagInCode(text: string, dialect: Dialect): boolean {
  const hidden = tokensOf(text, { dialect, hasLineComments: dialect !== 'css' }).filter(({ kind }) =>
    /^["/]/.test(kind),
  );
  const code = withMasks(
    text,
    hidden.map(({ start, end }) => ({ start, end, mask: blank })),
  );
  return !templateTagsIn(code).next().done;
}
