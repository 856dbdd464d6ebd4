/** The two engines without PostCSS. Each loads to a function that says whether a declaration is valid. */
export const engines = {
  async ours() {
    const { canonicalize } = await import('../../dist/index.js');
    return (property, value) => canonicalize(property, value).status === 'valid';
  },
  async 'css-tree'() {
    const { lexer } = await import('css-tree');
    return (property, value) => lexer.matchProperty(property, value).matched !== null;
  },
};
