/** A read-only view of a stylesheet. */
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { createCodeView } from './code-view.js';
import { isDoubt } from './diagnostics.js';

const setMarks = StateEffect.define();

const marksField = StateField.define({
  create: () => Decoration.none,
  update: (marks, { effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks,
  provide: (field) => EditorView.decorations.from(field),
});

const [doubtMark, errorMark] = ['warning', 'error'].map((severity) =>
  Decoration.mark({ class: `cm-lintRange cm-lintRange-${severity}` }),
);

/** The change that leaves the common start and end alone, which keeps the scroll position and most of the parse. */
function changeBetween(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

export class Pane {
  #view;

  constructor(parent) {
    this.#view = createCodeView(parent, '', [
      marksField,
      EditorState.readOnly.of(true),
      // Without this, a tap would open a phone's keyboard.
      EditorView.contentAttributes.of({ inputmode: 'none' }),
    ]);
  }

  /** Each of `marks` is a range of `text`, with the `status` of its diagnostic. */
  show(text, marks = []) {
    const ranges = marks.map((mark) => (isDoubt(mark) ? doubtMark : errorMark).range(mark.start, mark.end));
    this.#view.dispatch({
      changes: changeBetween(this.#view.state.doc.toString(), text),
      effects: setMarks.of(Decoration.set(ranges, true)),
    });
  }
}
