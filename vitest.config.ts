import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { OPTIMISE_LATE } from './src/hosts/node/tiering.ts';

export default defineConfig({
  test: {
    include: ['{content,src,scripts,tests}/**/*.test.ts'],
    globalSetup: ['tests/support/setup.ts'],
    // The default keeps a core spare, which of two is half. Each worker may hold a browser.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Most tests start a compiler for a few commands, and no core is idle to optimise it.
    execArgv: [OPTIMISE_LATE],
    // Deadlines for a hang, generous enough for a busy machine. No test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
