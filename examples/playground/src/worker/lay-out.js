/** Writes the rules of a browser's CSSOM with a declaration to a line, so that they can be read beside the output. */
import postcss from 'postcss';

function indentNode(node, indent) {
  node.raws.before = indent && `\n${indent}`;
  node.raws.after = `\n${indent}`;
  for (const child of node.nodes ?? []) indentNode(child, `${indent}  `);
}

function layOutRule(cssText) {
  try {
    const root = postcss.parse(cssText, { map: false });
    for (const rule of root.nodes) indentNode(rule, '');
    return root.toString();
  } catch {
    // A browser keeps an unclosed bracket in a custom property as written, and PostCSS cannot read that.
    return cssText;
  }
}

export const layOutRules = (cssTexts) => cssTexts.map(layOutRule).join('\n\n');
