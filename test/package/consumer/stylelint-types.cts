import plugin = require('postcss-canonical-values/stylelint');
import type { Config } from 'stylelint' with { 'resolution-mode': 'import' };

export const config: Config = { plugins: [plugin] };
// @ts-expect-error The plugin has a type.
export const text: string = plugin;
