/** The module `#support`, which `compiler/write.ts` generates. */
import type { SupportTable } from './table.js';

declare const table: SupportTable;
export default table;
