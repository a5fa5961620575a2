import { execFileSync } from 'node:child_process';
import { gzipAsync } from '@gfx/zopfli';

/** Every browser unzips gzip by itself. Zopfli's is a few percent smaller than zlib's. */
export function gzip(content: Uint8Array | string): Promise<Uint8Array> {
  return gzipAsync(content, { numiterations: 1 });
}

/** Rust's generics repeat code at distances that gzip's 32 KiB window cannot span. */
export function xz(content: Uint8Array): Uint8Array {
  const filter = '--lzma2=preset=9e,dict=16MiB,lc=4,pb=0';
  return execFileSync('xz', ['--threads=1', '--check=crc32', filter], {
    input: content,
    maxBuffer: Infinity,
  });
}
