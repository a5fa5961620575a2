import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { capture, succeeds } from './commands.ts';
import { CARGO_HOME } from './registry.ts';
import { ENGINE } from './sources.ts';

export const TARGET = 'wasm32-wasip1';

/** How to call Cargo so that it builds for WebAssembly on this machine. */
export interface Rust {
  cargo: string;
  args: string[];
  env: Record<string, string>;
  version: string;
}

/** Uses rustup's target where it can be had, and Debian's packages otherwise. */
export function findRust(flags: string[] = []): Rust {
  const wanted = process.env.CAIRO_LIVE_RUST;
  if (wanted !== 'debian' && succeeds('rustup', ['target', 'add', TARGET])) {
    return {
      cargo: 'cargo',
      args: [],
      env: rustFlags(flags),
      version: capture('rustc', ['--version']),
    };
  }
  return debianRust(flags);
}

function debianRust(moreFlags: string[]): Rust {
  const rustc = '/usr/bin/rustc';
  const libc = '/usr/lib/wasm32-wasi';
  if (!existsSync(rustc) || !existsSync(libc)) {
    throw new Error(
      `No Rust that can build for ${TARGET} was found.\n` +
        `Hint: run "rustup target add ${TARGET}", or on Debian 12 ` +
        '"apt-get install rustc-web cargo-web rust-web-src rust-web-clippy wasi-libc".',
    );
  }
  const linker = join(capture('rustc', ['--print', 'target-libdir']), '..', 'bin', 'rust-lld');
  const flags = [`-Clinker=${linker}`, `-L${libc}`, '-Clink-self-contained=no', '-Cpanic=abort'];
  return {
    cargo: '/usr/bin/cargo',
    args: ['-Zbuild-std=std,panic_abort', '--features=pthread-stubs'],
    // Debian's clippy must come before rustup's.
    env: {
      PATH: `/usr/bin:${process.env.PATH ?? ''}`,
      RUSTC: rustc,
      RUSTC_BOOTSTRAP: '1',
      ...rustFlags([...flags, ...moreFlags]),
    },
    version: capture(rustc, ['--version']),
  };
}

/** Panic messages hold source paths, so the builder's folders are mapped out of them. */
function rustFlags(flags: string[]): Record<string, string> {
  const sources = join(CARGO_HOME, 'registry', 'src');
  const remaps = [
    ...readdirSync(sources).map((registry) => `${join(sources, registry)}=crates`),
    `${ENGINE}=engine`,
  ].map((mapping) => `--remap-path-prefix=${mapping}`);
  // Cargo shows the warnings of patched crates, and one macro that they use has many of this kind.
  return { CARGO_ENCODED_RUSTFLAGS: [...remaps, ...flags, '-Aunexpected_cfgs'].join('\x1f') };
}
