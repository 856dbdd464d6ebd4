import postcss from 'postcss';

/** What this browser makes of a stylesheet, a declaration to a line. The sheet is never applied, so it loads nothing. */
export function readInBrowser(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const root = postcss.root();
  for (const { cssText } of sheet.cssRules) {
    try {
      root.append(cssText);
    } catch {
      // A browser keeps an unclosed bracket in a custom property as written, and PostCSS cannot read that.
      root.append({ text: cssText });
    }
  }
  for (const rule of root.nodes) layOut(rule, '');
  return root;
}

function layOut(node, indent) {
  node.raws.before = indent ? `\n${indent}` : node.prev() ? '\n\n' : '';
  node.raws.after = `\n${indent}`;
  for (const child of node.nodes ?? []) layOut(child, `${indent}  `);
}
