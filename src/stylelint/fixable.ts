/**
 * Stylelint counts all of a rule's reports as "potentially fixable" or none, by the rule's metadata in the last file.
 * Only a spelling has a fix, so the files that share a set of options share metadata that says whether all had one.
 */
import type { RuleMeta } from 'stylelint';

const metadata = new WeakMap<object, RuleMeta>();

export function metadataAfter(isAllFixable: boolean, options: object, meta: RuleMeta): RuleMeta {
  const shared = metadata.get(options) ?? { ...meta };
  metadata.set(options, shared);
  shared.fixable &&= isAllFixable;
  return shared;
}
