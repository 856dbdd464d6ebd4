export default {
  // The built page works from any folder.
  base: './',
  // The plugin is linked, so the development server would not convert its CommonJS parts unless told to. It does so
  // at every start, since the plugin may have been built again.
  optimizeDeps: { include: ['postcss-canonical-values/lint', 'postcss'], force: true },
  // Most of the worker is the grammar of CSS and the table of browsers, and it needs them at once.
  build: { chunkSizeWarningLimit: 2000 },
};
