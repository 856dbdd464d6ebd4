import HtmlWebpackPlugin from 'html-webpack-plugin';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';

// Loaders run from last to first, so PostCSS gets the plain CSS that Sass made.
const styleLoaders = (...preprocessors) => [
  MiniCssExtractPlugin.loader,
  {
    loader: 'css-loader',
    options: { importLoaders: 1 + preprocessors.length, modules: { auto: true, localIdentName: '[name]__[local]' } },
  },
  'postcss-loader',
  ...preprocessors,
];

export default {
  mode: 'production',
  // This makes the plugin's work easy to read in dist/main.css.
  optimization: { minimize: false },
  output: { clean: true },
  module: {
    rules: [
      { test: /\.css$/, use: styleLoaders() },
      { test: /\.scss$/, use: styleLoaders('sass-loader') },
    ],
  },
  plugins: [new MiniCssExtractPlugin(), new HtmlWebpackPlugin({ template: 'src/index.html' })],
};
