import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import type { CommandOptions } from '../engine/commands.ts';

export interface MeasuredProcess {
  ms: number;
  /** The most that was resident at once. Only Linux tells it, and elsewhere it is `NaN`. */
  peakBytes: number;
  output: string;
}

const WATCH_MS = 10;

/** Times a process from its start to its exit, and throws if it fails. */
export function measureProcess(
  program: string,
  args: string[],
  { cwd, env }: CommandOptions = {},
): Promise<MeasuredProcess> {
  const started = performance.now();
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  let [output, peakBytes] = ['', NaN];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => (output += String(data)));
  }
  const readPeak = async (): Promise<void> => {
    const status = await readFile(`/proc/${child.pid}/status`, 'latin1').catch(() => '');
    const kib = /^VmHWM:\s*(\d+)/m.exec(status)?.[1];
    if (kib) peakBytes = Number(kib) * 1024;
  };
  const watch = setInterval(() => void readPeak(), WATCH_MS);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      clearInterval(watch);
      if (status === 0) resolve({ ms: performance.now() - started, peakBytes, output });
      else reject(new Error(`${program} ${args.join(' ')} failed:\n${output}`));
    });
  });
}
