// The plugin needs none of these settings. They make its work easy to read in dist/.
export default {
  build: { cssMinify: false, assetsInlineLimit: 0 },
  css: { modules: { generateScopedName: '[name]__[local]' } },
};
