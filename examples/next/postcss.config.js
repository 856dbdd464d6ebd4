export default {
  plugins: {
    // Next.js drops its own PostCSS plugins once this file exists.
    autoprefixer: {},
    'postcss-canonical-values': {},
    // Turbopack prints no PostCSS warning by itself.
    'postcss-reporter': { clearReportedMessages: true },
  },
};
