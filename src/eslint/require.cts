/** The types of what `require()` returns. Only the declarations of this file are shipped. */
import type { Plugin } from './index.js' with { 'resolution-mode': 'import' };

declare const plugin: Plugin;

export = plugin;
