import plugin from 'postcss-canonical-values/stylelint';
import type { Config } from 'stylelint';

export const config: Config = { plugins: [plugin] };
// @ts-expect-error The plugin has a type.
export const text: string = plugin;
