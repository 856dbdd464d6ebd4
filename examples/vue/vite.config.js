import vue from '@vitejs/plugin-vue';

export default {
  plugins: [vue()],
  // This makes the plugin's work easy to read in dist/.
  build: { cssMinify: false },
};
