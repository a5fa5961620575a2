// Measures our engine against its peers. `docs/performance.md` has the method.

import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { readEngineManifest } from '../../src/hosts/node/engine-files.ts';
import { inChromium, type Comparison } from './in-chromium.ts';
import { inNode } from './in-node.ts';
import { againstNative } from './native.ts';
import { ENDLESS, PROGRAMS, type ProgramName, type Timings } from './programs.ts';
import { mb, median, ms, ratioRow, row, verdict } from './report.ts';

const REPEATS = 3;
const scratch = mkdtempSync(join(tmpdir(), 'cairo-live-bench-'));
const newFolder = (): string => mkdtempSync(join(scratch, 'run-'));

function compare(title: string, { peer, cold, warm }: Comparison): void {
  console.log();
  row(title, 'ours', 'wasm-cairo', 'ratio', 'target');
  ratioRow('  edit and run', [median(cold.edits), median(peer.edits)], ms, 200);
  ratioRow('  first run, nothing cached', [cold.first, peer.first], ms, 4);
  ratioRow('  first run, from the warm image', [warm.first, peer.first], ms, 12);
}

function repeated(measure: () => Timings): Timings {
  const all = Array.from({ length: REPEATS }, measure);
  return { first: median(all.map(({ first }) => first)), edits: all.flatMap(({ edits }) => edits) };
}

async function againstWasmCairo(): Promise<void> {
  for (const program of Object.keys(PROGRAMS) as ProgramName[]) {
    let cache = '';
    const peer = inNode('peer', program, 2, scratch);
    const cold = repeated(() => inNode('ours', program, 20, (cache = newFolder())));
    const warm = repeated(() => inNode('ours', program, 0, cache));
    compare(`Node: ${program}`, { peer, cold, warm });
  }
  compare('Chromium: option', await inChromium('option', newFolder()));
}

function budgets(): void {
  console.log();
  const { compiler, corelib } = readEngineManifest();
  const bytes = compiler.bytes + corelib.bytes;
  row('Compiler and core library', mb(bytes), '', '', '3 MB', verdict(bytes <= 3e6));
  const cache = newFolder();
  const { peakBytes } = inNode('ours', 'struct and loop', 499, cache);
  row('Peak memory over 500 runs', mb(peakBytes), '', '', '400 MB', verdict(peakBytes < 400e6));

  console.log();
  row('Endless programs', 'limit', 'time', 'memory', 'target');
  for (const program of Object.keys(ENDLESS)) {
    const { output, first, peakBytes: peak } = inNode('ours', program, 0, cache);
    const isMet = first <= 5000 && peak < 1e9;
    row(`  ${program}`, output, ms(first), mb(peak), '5 s, 1 GB', verdict(isMet));
  }
}

const PARTS: Record<string, () => Promise<void> | void> = {
  'wasm-cairo': againstWasmCairo,
  native: () => againstNative(scratch),
  budgets,
};

try {
  const { cairo } = readEngineManifest();
  console.log(
    `Cairo ${cairo}, Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model ?? ''}`,
  );
  const names = Object.keys(PARTS);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : names) {
    const part = PARTS[name];
    if (!part)
      throw new Error(`There is no part ${name}.\nHint: name ${names.join(', ')} or none.`);
    await part();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
