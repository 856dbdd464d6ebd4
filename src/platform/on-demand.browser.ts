/** A browser cannot load anything synchronously, so its bundle holds all that `on-demand.ts` would load. */
import browserslist from 'browserslist';

export const loadBrowserslist = (): typeof browserslist => browserslist;
