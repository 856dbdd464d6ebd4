// Gives the tests and the rule the releases that HOSTS names, as if a project had installed them.
import { registerHooks } from 'node:module';

const hosts = new Set(['stylelint', 'postcss-html', 'postcss-less', 'postcss-scss', 'postcss-styled-syntax']);

registerHooks({
  resolve(specifier, context, next) {
    // The package has a postcss-scss of its own, whatever the project has.
    const isOwn =
      specifier === 'postcss-scss' && context.parentURL?.startsWith(new URL('../../../dist/', import.meta.url).href);
    if (!hosts.has(specifier) || isOwn) return next(specifier, context);
    return next(import.meta.resolve(`${specifier}-${process.env.HOSTS}`), context);
  },
});
