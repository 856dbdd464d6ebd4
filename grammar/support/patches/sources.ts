/** The reasons that many patches share, each with the place to check it. */
import { chromium, firefox, webkit } from '../../patches/engines.js';
import { never } from './patch.js';
import type { SupportPatch, Versions } from './patch.js';

type Grounds = Pick<SupportPatch, 'like' | 'since' | 'reason' | 'link'>;

export const fromData = (like: string): Grounds => ({
  like,
  reason: `This is what css.${like} stands for.`,
  link: `https://github.com/mdn/browser-compat-data/tree/main/css/${like.split('.')[0] ?? ''}`,
});

/** `module` is the short name of a specification. */
export const draftOf = (module: string): Grounds => ({
  since: never,
  reason: 'Only a draft has it, and the data lists no such thing.',
  link: `https://drafts.csswg.org/${module}/`,
});

/** The link is to the parser of the first engine that is named. */
export const because = (reason: string, since: Versions): Grounds => ({
  since,
  reason,
  link: ('chrome' in since ? chromium : 'firefox' in since ? firefox : webkit).link,
});

export const unlisted = (since: Versions): Grounds => because('The data does not list it.', since);

/** What no other engine has. */
export const onlyIn = (since: Versions): Grounds => ({ ...unlisted(since), since: { ...never, ...since } });
