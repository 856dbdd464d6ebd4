import { gzipSync } from 'node:zlib';

export const sizeOf = (css) => ({ bytes: Buffer.byteLength(css), gzipped: gzipSync(css).length });
