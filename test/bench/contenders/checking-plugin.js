/**
 * Makes a plugin of a peer that is only a library. The peer is spared what we skip too, and it
 * writes nothing back, since a change through a visitor's proxy has PostCSS walk the tree again.
 */
export const checkingPlugin = (accepts) => ({
  postcssPlugin: 'peer',
  Declaration(declaration, { result }) {
    const { prop, value } = declaration;
    if (prop.startsWith('-') || value.includes('var(')) return;
    if (!accepts(prop, value)) declaration.warn(result, 'Invalid value');
  },
});

/** An empty declaration block stays empty when it is given a value that it rejects. */
export const styleCheckingPlugin = (style) =>
  checkingPlugin((property, value) => {
    style.cssText = '';
    style.setProperty(property, value);
    return style.getPropertyValue(property) !== '';
  });
