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

export function problemItem({ line, column, text, problem }, onclick) {
  const place = element('button', { type: 'button', title: 'Select it in your CSS', onclick }, `${line}:${column}`);
  const item = element('li', {}, place, span('message', text));
  if (problem?.link) item.append(element('a', { href: problem.link, target: '_blank' }, 'Specification'));
  return item;
}
