/** The editor for the user's CSS, with the marks of its problems. */
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { indentOnInput } from '@codemirror/language';
import { lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { createCodeView } from './code-view.js';
import { isDoubt, repairLabel } from './diagnostics.js';

const problemKeymap = [{ key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }];

export class Editor {
  #view;
  /** The diagnostics of the text as it stands. Any edit voids them, since their offsets are into the text before it. */
  #current = new Set();

  constructor(parent, text, onChange) {
    this.#view = createCodeView(parent, text, [
      lineNumbers(),
      lintGutter(),
      history(),
      indentOnInput(),
      placeholder('Type or paste some CSS.'),
      keymap.of([...defaultKeymap, ...historyKeymap, ...problemKeymap]),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.#current.clear();
        onChange();
      }),
    ]);
  }

  /** CodeMirror turns every line end into `\n`, so only offsets into this text fit the editor. */
  get text() {
    return this.#view.state.doc.toString();
  }

  /** The diagnostics must be those of `text` as it is now. */
  mark(diagnostics) {
    this.#current = new Set(diagnostics);
    const marks = diagnostics.map((diagnostic) => ({
      from: diagnostic.start,
      to: diagnostic.end,
      severity: isDoubt(diagnostic) ? 'warning' : 'error',
      message: diagnostic.message,
      actions: diagnostic.edits.length ? [{ name: repairLabel(diagnostic), apply: () => this.repair(diagnostic) }] : [],
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  select(diagnostic) {
    if (!this.#current.has(diagnostic)) return;
    this.#view.dispatch({ selection: { anchor: diagnostic.start, head: diagnostic.end } });
    this.#reveal('center');
  }

  repair(diagnostic) {
    if (!this.#current.has(diagnostic)) return;
    const changes = this.#view.state.changes(
      diagnostic.edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    );
    const selection = { anchor: changes.mapPos(diagnostic.end, 1) };
    // A repair is one step to undo, however soon it follows a key press.
    this.#view.dispatch({ changes, selection, annotations: isolateHistory.of('full') });
    this.#reveal('nearest');
  }

  #reveal(y) {
    const view = this.#view;
    view.focus();
    // On a phone, CodeMirror would scroll the page only as far as the one line, and leave its context out of sight.
    view.dom.closest('section').scrollIntoView({ block: 'nearest' });
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.from, { y, yMargin: 40 }) });
  }
}
