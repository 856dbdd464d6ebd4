/** https://fetch.spec.whatwg.org/#data-urls */

const SVG = 'image/svg+xml';

const mediaTypes = new Map([
  ['avif', 'image/avif'],
  ['bmp', 'image/bmp'],
  ['gif', 'image/gif'],
  ['ico', 'image/x-icon'],
  ['jpeg', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['png', 'image/png'],
  ['svg', SVG],
  ['webp', 'image/webp'],
]);

/** Nothing for a path that does not name an image. */
export const mediaTypeOf = (path: string): string | undefined =>
  mediaTypes.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');

/** Byte by byte, so that any encoding survives. What is left cannot end a string, a comment or a `<style>` element. */
const percentEncode = (bytes: Buffer): string =>
  bytes
    .toString('latin1')
    .replace(/[^\w .,:;/=()-]| $/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

export function dataUrlOf(mediaType: string, bytes: Buffer): string {
  const base64 = `;base64,${bytes.toString('base64')}`;
  const text = mediaType === SVG ? `,${percentEncode(bytes)}` : base64;
  return `data:${mediaType}${text.length < base64.length ? text : base64}`;
}
