export default {
  // The built page works from any folder.
  base: './',
  // Most of the bundle is the grammar of CSS, and the page needs it at once.
  build: { chunkSizeWarningLimit: 1200 },
};
