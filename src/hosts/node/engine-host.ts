import { open, readFile } from 'node:fs/promises';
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
    try {
      writeCacheFile(kept, [wasm]);
    } catch {
      // With the cache full or read-only, the next start is slower and nothing else.
    }
    return compileAndFree(wasm);
  }

  return {
    manifest,
    images: imageFile(cacheFolder, engineId(manifest)),
    compileModule: () => compileFile(kept).catch(unpackAndKeep),
    async readCorelib() {
      const { gunzipSync } = await import('node:zlib');
      const json = gunzipSync(await readFile(join(engineFolder, manifest.corelib.file)));
      return JSON.parse(String(json)) as Record<string, string>;
    },
  };
}

async function compileFile(file: string): Promise<WebAssembly.Module> {
  const handle = await open(file);
  try {
    const wasm = new Uint8Array((await handle.stat()).size);
    const { bytesRead } = await handle.read(wasm, 0, wasm.length, 0);
    return await compileAndFree(wasm.subarray(0, bytesRead));
  } finally {
    await handle.close();
  }
}

/** V8 takes its own copy, and a short command ends before any collection of garbage. */
function compileAndFree(wasm: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  const compiling = WebAssembly.compile(wasm);
  // Node 20 lacks this.
  (wasm.buffer as { transfer?(bytes: number): unknown }).transfer?.(0);
  return compiling;
}

export async function readCompiler(file: string): Promise<Uint8Array<ArrayBuffer>> {
  const { unxz } = await import('../xz.ts');
  const packed = new Blob([await readFile(file)]);
  return new Uint8Array(await new Response(unxz(packed.stream())).arrayBuffer());
}
