// Our engine against Cairo's own programs, built for this machine. The two take turns.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../engine/sources.ts';
import { missingTools, nativeFolder } from '../support/native-tools.ts';
import { inNode } from './in-node.ts';
import { measureProcess, type MeasuredProcess } from './process.ts';
import { LOOP, PEER_GAS, PROGRAMS, requireAnswer, TESTED, type ProgramName } from './programs.ts';
import { mb, median, ms, ratioRow, row } from './report.ts';

const ROUNDS = 7;
const CLI = join(PROJECT, 'bin/cairo-live.js');

type Pair = Record<'ours' | 'native', MeasuredProcess[]>;

export async function againstNative(scratch: string): Promise<void> {
  console.log();
  const missing = missingTools(['cairo-run', 'cairo-test']);
  if (missing) {
    console.log(`Not compared with the native tools. ${missing}`);
    return;
  }
  const cwd = nativeFolder(scratch);
  const options = { cwd, env: { CAIRO_LIVE_CACHE: join(cwd, 'cache') } };
  let edits = 1000;

  /** The first round warms our cache, and the system's for both. Every process gets a new edit. */
  async function inTurns(command: 'run' | 'test', program: (n: number) => string): Promise<Pair> {
    const gas = command === 'run' ? [`--available-gas=${PEER_GAS}`] : [];
    const calls = {
      ours: [process.execPath, CLI, command],
      native: [`cairo-${command}`, ...gas, '--single-file'],
    } as const;
    const pair: Pair = { ours: [], native: [] };
    for (let round = 0; round <= ROUNDS; round++) {
      for (const side of ['ours', 'native'] as const) {
        const [name, ...args] = calls[side];
        writeFileSync(join(cwd, 'example.cairo'), program(++edits));
        const measured = await measureProcess(name, [...args, 'example.cairo'], options);
        requireAnswer(measured.output, edits);
        if (round > 0) pair[side].push(measured);
      }
    }
    return pair;
  }
  const medians = ({ ours, native }: Pair, figure: 'ms' | 'peakBytes'): [number, number] => [
    median(ours.map((one) => one[figure])),
    median(native.map((one) => one[figure])),
  ];

  row('Against the native tools', 'ours', 'native', 'ratio', 'target');
  for (const program of Object.keys(PROGRAMS) as ProgramName[]) {
    const [whole, native] = medians(await inTurns('run', PROGRAMS[program]), 'ms');
    const { edits: times } = inNode('ours', program, 100, options.env.CAIRO_LIVE_CACHE);
    ratioRow(`  ${program}: process`, [whole, native], ms, 1);
    ratioRow(`  ${program}: edit and run`, [median(times), native], ms, 20);
  }
  ratioRow('  two tests: process', medians(await inTurns('test', TESTED), 'ms'), ms, 1);
  const loop = await inTurns('run', LOOP);
  ratioRow('  200,000 rounds: process', medians(loop, 'ms'), ms, 1);
  ratioRow('  200,000 rounds: memory', medians(loop, 'peakBytes'), mb, 2);
}
