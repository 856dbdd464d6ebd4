/** Makes small stylesheets of a large one. */
import postcss from 'postcss';

/** The text of each rule. A group that is longer than `length` is opened, and repeated around each part of it. */
function* rulesOf(container, length) {
  for (const node of container.nodes) {
    const text = node.toString();
    const isGroup = node.type === 'atrule' && node.nodes?.every(({ type }) => type !== 'decl');
    if (node.type === 'comment') continue;
    if (isGroup && text.length > length)
      for (const piece of piecesOf(node, length)) yield `@${node.name} ${node.params} {\n${piece}}`;
    else yield node.nodes ? text : `${text};`;
  }
}

/** A piece ends at the boundary between rules that is nearest to `length`. */
function* piecesOf(container, length) {
  let piece = '';
  for (const rule of rulesOf(container, length)) {
    if (piece !== '' && piece.length + rule.length / 2 > length) {
      yield piece;
      piece = '';
    }
    piece += `${rule}\n`;
  }
  if (piece !== '') yield piece;
}

/** A piece of under half or over twice the length is left out, such as a single rule with all of a theme's variables. */
export const cutIntoPieces = (css, length) =>
  [...piecesOf(postcss.parse(css, { map: false }), length)].filter(
    (piece) => piece.length >= length / 2 && piece.length <= length * 2,
  );

/** Up to `count` items: an equal share of each list as far as it reaches, spread evenly over its length. */
export function fairSample(lists, count) {
  const sample = [];
  for (const [index, list] of lists.toSorted((a, b) => a.length - b.length).entries()) {
    const share = Math.min(list.length, Math.ceil((count - sample.length) / (lists.length - index)));
    for (let taken = 0; taken < share; taken++) sample.push(list[Math.floor((taken * list.length) / share)]);
  }
  return sample;
}
