import { availableParallelism, totalmem } from 'node:os';
import { createNodeToolchain } from '../hosts/node/toolchain.ts';
import { invalidInput } from '../toolchain/result.ts';
import { cacheResults, type CachedRunner } from './cache.ts';

const MOST_BY_DEFAULT = 4;
/** A thread that compiles Dojo may take 2,000 MiB. */
const BYTES_FOR_EACH = 3 * 2 ** 30;

/** Compilers that check documents side by side. One starts only when a result is not cached. */
export interface Threads {
  runners: CachedRunner[];
  close(): Promise<void>;
}

export function openThreads(): Threads {
  const toolchains = Array.from({ length: threadCount() }, () => createNodeToolchain());
  return {
    runners: toolchains.map((toolchain) => cacheResults(toolchain)),
    async close() {
      await Promise.all(toolchains.map((toolchain) => toolchain.close()));
    },
  };
}

function threadCount(): number {
  const given = process.env.CAIRO_LIVE_THREADS;
  if (given) {
    if (/^[1-9]\d?$/.test(given)) return Number(given);
    throw invalidInput(`CAIRO_LIVE_THREADS must be a whole number from 1 to 99, not "${given}".`);
  }
  // A container may allow less than the machine has. Where none does, the figure is 0 or huge.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const fitting = Math.floor(memory / BYTES_FOR_EACH);
  return Math.max(1, Math.min(availableParallelism(), fitting, MOST_BY_DEFAULT));
}
