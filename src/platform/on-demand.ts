/**
 * What only some options need, loaded when one of them asks.
 * In the bundle for browsers, `on-demand.browser.ts` takes the place of this file.
 */
import type Browserslist from 'browserslist';
import type { SupportTable } from '../../grammar/support/table.js';
import { load } from './require.js';

export const loadBrowserslist = (): typeof Browserslist => load('browserslist') as typeof Browserslist;

export const loadSupportTable = (): SupportTable => load('#support') as SupportTable;
