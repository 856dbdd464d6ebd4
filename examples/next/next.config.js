import { join } from 'node:path';

// Only this repository needs it: Turbopack follows no link out of its root, and the plugin is linked from two folders up.
export default { turbopack: { root: join(import.meta.dirname, '../..') } };
