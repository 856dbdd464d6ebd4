/** A browser cannot load anything synchronously, so its bundle holds all that `on-demand.ts` would load. */
import browserslist from 'browserslist';
import supportTable from '#support';

export const loadBrowserslist = (): typeof browserslist => browserslist;

export const loadSupportTable = (): typeof supportTable => supportTable;
