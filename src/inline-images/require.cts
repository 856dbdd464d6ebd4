/** The types of what `require()` returns. Only the declarations of this file are shipped. */
import type { PluginCreator } from 'postcss';

declare const plugin: PluginCreator<plugin.Options> & { default: PluginCreator<plugin.Options> };

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other way to carry types.
declare namespace plugin {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-assignment -- The rule takes the attributes for a value.
  type Options = import('./index.js', { with: { 'resolution-mode': 'import' } }).Options;
}

export = plugin;
