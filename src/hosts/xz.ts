// The compiler is packed with xz, to little more than half of what gzip makes of it. Browsers have
// no decoder for it, and none for Brotli that all share.

import xz from 'xz-decompress';

export function unxz(packed: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  return new xz.XzReadableStream(packed);
}
