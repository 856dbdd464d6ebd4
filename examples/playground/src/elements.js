/** Builds the page's changing parts. What the user typed only ever becomes text nodes. */
import postcss from 'postcss';

function element(name, properties, ...children) {
  const created = Object.assign(document.createElement(name), properties);
  created.append(...children);
  return created;
}

const span = (className, ...children) => element('span', { className }, ...children);

/** A stylesheet's text in colour, with the `doubted` declarations marked. */
export function highlight(root, doubted = new Set()) {
  const fragment = new DocumentFragment();
  postcss.stringify(root, (text, node) => {
    if (node?.type !== 'decl') return fragment.append(node ? span(node.type, text) : text);
    const parts = [span('property', node.prop), text.slice(node.prop.length)];
    fragment.append(element(doubted.has(node) ? 'mark' : 'span', {}, ...parts));
  });
  return fragment;
}

const button = (className, title, onclick, text) =>
  element('button', { type: 'button', className, title, onclick }, text);

/** `repair` is given only where the problem has a sure one. */
export function problemItem({ line, column, text, problem }, { select, repair }) {
  const place = button('place', 'Select it in your CSS', select, `${line}:${column}`);
  const item = element('li', {}, place, span('message', text));
  if (repair) {
    const label = problem.suggestion.trim() === '' ? 'Remove' : `Write ${problem.suggestion}`;
    item.append(button('repair', 'Apply it to your CSS', repair, label));
  }
  if (problem?.link) item.append(element('a', { href: problem.link, target: '_blank' }, 'Specification'));
  return item;
}
