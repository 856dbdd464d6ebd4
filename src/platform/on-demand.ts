/**
 * What only some options need, loaded when one of them asks. Plugins must be able to run synchronously, so this is
 * `require()`. In the bundle for browsers, `on-demand.browser.ts` takes the place of this file.
 */
import type Browserslist from 'browserslist';
import type { DraftList, SupportTable } from '../../grammar/support/table.js';

const load = (name: string): unknown => process.getBuiltinModule('node:module').createRequire(import.meta.url)(name);

export const loadBrowserslist = (): typeof Browserslist => load('browserslist') as typeof Browserslist;

export const loadSupportTable = (): SupportTable => load('#support') as SupportTable;

export const loadDrafts = (): DraftList => load('#drafts') as DraftList;
