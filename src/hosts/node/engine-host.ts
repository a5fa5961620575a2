import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { EngineHost } from '../../toolchain/engine/boot.ts';
import { engineId } from '../../toolchain/engine/manifest.ts';
import { readEngineManifest } from './engine-files.ts';
import { imageFile } from './image-file.ts';

/** The engine's files on disk. What only a cold start needs is imported only then. */
export function nodeEngineHost(engineFolder: string, cacheFolder: string): EngineHost {
  const manifest = readEngineManifest(engineFolder);
  const kept = join(cacheFolder, `${engineId(manifest)}.module`);

  async function unpackAndKeep(): Promise<WebAssembly.Module> {
    const wasm = await readCompiler(join(engineFolder, manifest.compiler.file));
    const { writeCacheFile } = await import('./cache-file.ts');
    const compiling = WebAssembly.compile(wasm);
    try {
      writeCacheFile(kept, [wasm]);
    } catch {
      // With the cache full or read-only, the next start is slower and nothing else.
    }
    return compiling;
  }

  return {
    manifest,
    images: imageFile(cacheFolder, engineId(manifest)),
    compileModule: () =>
      readFile(kept)
        .then((wasm) => WebAssembly.compile(wasm))
        .catch(unpackAndKeep),
    async readCorelib() {
      const { gunzipSync } = await import('node:zlib');
      const json = gunzipSync(await readFile(join(engineFolder, manifest.corelib.file)));
      return JSON.parse(String(json)) as Record<string, string>;
    },
  };
}

export async function readCompiler(file: string): Promise<Uint8Array<ArrayBuffer>> {
  const { unxz } = await import('../xz.ts');
  const packed = new Blob([await readFile(file)]);
  return new Uint8Array(await new Response(unxz(packed.stream())).arrayBuffer());
}
