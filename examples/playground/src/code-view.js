/** What the editor and the two read-only panes share, so that the three read alike. */
import { cssLanguage } from '@codemirror/lang-css';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, highlightSpecialChars } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colors = HighlightStyle.define([
  { tag: [tags.tagName, tags.className, tags.labelName, tags.definitionKeyword], color: 'var(--accent)' },
  { tag: [tags.propertyName, tags.variableName], color: 'var(--property)' },
  { tag: [tags.number, tags.unit, tags.color, tags.string], color: 'var(--literal)' },
  { tag: tags.comment, color: 'var(--quiet)' },
]);

/** CodeMirror draws only the lines in sight, so a long stylesheet costs little more than a short one. */
export const createCodeView = (parent, text, extensions) =>
  new EditorView({
    parent,
    doc: text,
    extensions: [
      cssLanguage,
      syntaxHighlighting(colors),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-labelledby': `${parent.id}-title` }),
      extensions,
    ],
  });
