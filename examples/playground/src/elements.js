/** Builds an element. Strings among the children become text nodes, so what the user typed is never read as HTML. */
export function element(name, properties, ...children) {
  const created = Object.assign(document.createElement(name), properties);
  created.append(...children);
  return created;
}
