import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { show } from './commands.ts';
import { TARGET, type Rust } from './rust.ts';
import { CHAIN, ENGINE, PROJECT } from './sources.ts';

export const STACK_BYTES = 16 * 2 ** 20;

/** Checks the formatting and lints of one of the two adapters, and builds its module. */
export function buildModule(name: 'compiler' | 'chain', rust: Rust): Buffer<ArrayBuffer> {
  const target = join(ENGINE, 'target');
  const options = { cwd: name === 'chain' ? CHAIN : ENGINE, env: rust.env };
  const common = [
    ...['--locked', '--release', `--target=${TARGET}`, `--target-dir=${target}`],
    ...[`--package=cairo-live-${name}`, ...rust.args, '--'],
  ];

  const own =
    name === 'chain' ? ['--package=cairo-live-chain', '--package=cairo-live-stark-mul'] : [];
  show('cargo', ['fmt', '--check', ...own], options);
  if (name === 'chain') {
    // On this machine's own target, and so without the flags for WebAssembly.
    const tested = ['--locked', `--target-dir=${target}`, '--package=cairo-live-stark-mul'];
    show('cargo', ['clippy', ...tested, '--all-targets', '--', '-Dwarnings'], { cwd: CHAIN });
    show('cargo', ['test', ...tested], { cwd: CHAIN });
  }
  show(rust.cargo, ['clippy', ...common, '-Dwarnings'], options);

  // The host supplies the memory, to cap it and to fill it from an image. With the stack first, an
  // overflow traps, and an image can leave the stack out.
  const linkArgs = ['--import-memory', '--stack-first', `-zstack-size=${STACK_BYTES}`];
  show(rust.cargo, ['rustc', ...common, ...linkArgs.map((arg) => `-Clink-arg=${arg}`)], options);

  const wasm = withoutCustomSections(readFileSync(join(target, TARGET, 'release', `${name}.wasm`)));
  for (const folder of [PROJECT, join(homedir(), '.')]) {
    if (wasm.includes(`${folder}/`.replace('//', '/'))) {
      throw new Error(`The module contains the path ${folder}. Add a --remap-path-prefix for it.`);
    }
  }
  return wasm;
}

/** Cargo's own copy keeps the names of the functions, for a profiler. */
function withoutCustomSections(wasm: Buffer): Buffer<ArrayBuffer> {
  const kept = [wasm.subarray(0, 8)];
  for (let start = 8, end; start < wasm.length; start = end) {
    // A section is its kind, its size in LEB128, and its content.
    let [size, shift] = [0, 0];
    end = start + 1;
    do {
      size += (wasm.readUInt8(end) & 127) * 2 ** shift;
      shift += 7;
    } while (wasm.readUInt8(end++) > 127);
    end += size;
    if (wasm[start] !== 0) kept.push(wasm.subarray(start, end));
  }
  return Buffer.concat(kept);
}
