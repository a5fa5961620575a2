import type { EngineManifest } from '../../toolchain/engine/manifest.ts';
import type { FromThread } from '../../toolchain/thread/messages.ts';
import { superviseThread } from '../../toolchain/thread/supervisor.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';

export interface WorkerToolchainOptions {
  /** The absolute URL of the folder that holds the engine's modules, with its last slash. */
  engineUrl: string;
  manifest: EngineManifest;
}

/** The toolchain in a Web Worker, which downloads the engine when first asked for something. */
export function createWorkerToolchain(options: WorkerToolchainOptions): Toolchain {
  return superviseThread((onMessage) => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<FromThread>) => {
      onMessage(data);
    };
    worker.onerror = (event) => {
      // A script that fails to load raises a bare event, with no message.
      const message = event.message || 'Check your connection and try again, or reload the page.';
      onMessage({ type: 'fault', message });
    };
    worker.postMessage(options);
    return {
      post: (message) => {
        worker.postMessage(message);
      },
      terminate: () => {
        worker.terminate();
      },
    };
  });
}
