import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { ImageStore } from '../../toolchain/engine/boot.ts';

/** Keeps the warm image as one file: its length in eight bytes, then the memory. */
export function imageFile(folder: string, engineId: string): ImageStore {
  const file = join(folder, `${engineId}.image`);
  return {
    async read(room) {
      const handle = await open(file);
      try {
        const { buffer: header } = await handle.read(Buffer.alloc(8), 0, 8, 0);
        const bytes = Number(header.readBigUInt64LE());
        return bytes > 0 && (await handle.read(room, 0, bytes, 8)).bytesRead === bytes;
      } finally {
        await handle.close();
      }
    },

    async write(take) {
      const { writeCacheFile } = await import('./cache-file.ts');
      const image = take();
      if (!image) return;
      const header = Buffer.alloc(8);
      header.writeBigUInt64LE(BigInt(image.length));
      writeCacheFile(file, [header, image]);
    },
  };
}
