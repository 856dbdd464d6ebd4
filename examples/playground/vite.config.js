export default {
  // The built page works from any folder.
  base: './',
  // Most of the bundle is the grammar of CSS and the table of browsers, and the page needs them at once.
  build: { chunkSizeWarningLimit: 1500 },
};
