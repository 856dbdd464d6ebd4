/** The module `#drafts`, which `compiler/write.ts` generates. */
import type { DraftList } from './table.js';

declare const drafts: DraftList;
export default drafts;
