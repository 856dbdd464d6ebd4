// Each file packs the checkout, which rebuilds it, so they take turns.
export default { files: ['test/package/*.check.js'], timeout: '5m', concurrency: 1 };
