/** The list of problems, with their buttons. */
import { isDoubt, repairLabel } from './diagnostics.js';
import { element } from './elements.js';

/** To lay out thousands of rows after each pause in typing would hold up the next key press. */
const pageSize = 50;

const button = (className, title, onclick, text) =>
  element('button', { type: 'button', className, title, onclick }, text);

function rowOf(diagnostic, editor) {
  const { line, column, message, code, edits, link } = diagnostic;
  const actions = element('span', { className: 'actions' });
  if (edits.length > 0)
    actions.append(button('repair', 'Apply it to your CSS', () => editor.repair(diagnostic), repairLabel(diagnostic)));
  if (link) actions.append(element('a', { href: link, target: '_blank' }, 'Specification'));
  return element(
    'li',
    { className: isDoubt(diagnostic) ? 'doubt' : '' },
    button('place', 'Show it in your CSS', () => editor.select(diagnostic), `${line}:${column}`),
    element(
      'span',
      {},
      element('span', { className: 'message' }, message),
      ' ',
      element('span', { className: 'problem-code' }, code),
    ),
    actions,
  );
}

/** A repair takes its row away, so the second half of a double click would land on the next problem's button. */
function ignoreRepeatedClick(event) {
  if (event.detail < 2 || !event.target.closest('button, a')) return;
  event.preventDefault();
  event.stopPropagation();
}

export class ProblemList {
  #list;
  #more;
  #editor;
  #diagnostics = [];
  #limit = pageSize;

  constructor(list, more, editor) {
    this.#list = list;
    this.#more = more;
    this.#editor = editor;
    for (const type of ['mousedown', 'click']) list.addEventListener(type, ignoreRepeatedClick, { capture: true });
    more.addEventListener('click', () => {
      const firstNew = this.#limit;
      this.#limit += pageSize;
      this.show(this.#diagnostics);
      list.children[firstNew].querySelector('.place').focus();
    });
  }

  show(diagnostics) {
    this.#diagnostics = diagnostics;
    if (diagnostics.length <= pageSize) this.#limit = pageSize;
    this.#list.replaceChildren(...diagnostics.slice(0, this.#limit).map((each) => rowOf(each, this.#editor)));
    const rest = diagnostics.length - this.#limit;
    this.#more.hidden = rest <= 0;
    this.#more.textContent = `Show ${Math.min(rest, pageSize)} more`;
  }
}
