/** What a support patch can say. */
import type { Span } from '../table.js';

export const engines = ['chrome', 'firefox', 'safari'] as const;
export type Engine = (typeof engines)[number];

/** The first release that takes a feature (0 for all), the span of those that do, or `false` for none. */
export type Versions = Partial<Record<Engine | 'ie', number | Span | false>>;

/** A change to @mdn/browser-compat-data, or the place of one of its features in the grammar. */
export interface SupportPatch {
  /** The scopes. With none of `words`, `holds` and `beyond`, the patch is about these properties themselves. */
  of: string | string[];
  /** Separated by white space. */
  words?: string;
  /** The syntax of a form that some parts of the scope take in a row. */
  holds?: string;
  /** The syntax that was all there was to the scope before the feature. */
  beyond?: string;
  /** Another name of the property, which provides for the browsers of its prefix. A patch with it says nothing else. */
  twin?: string;
  /** The feature of the data, below `css.`, whose versions these have. */
  like?: string;
  /** The engines in which a partial implementation of that feature does not parse. */
  unparsed?: Engine[];
  /** Browsers that share an engine follow it. An engine that is left out stays as it was. */
  since?: Versions;
  reason: string;
  link: string;
}

export const never: Versions = { chrome: false, firefox: false, safari: false };
export const always: Versions = { chrome: 0, firefox: 0, safari: 0, ie: 0 };

export const list = (text: string): string[] => text.trim().split(/\s+/);
