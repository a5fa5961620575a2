import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import { z } from 'zod';

export const PROJECT = fileURLToPath(new URL('../../', import.meta.url));
export const ENGINE = join(PROJECT, 'engine');
export const CHAIN = join(ENGINE, 'chain');

const crateSchema = z.object({ crate: z.string(), version: z.string(), sha256: z.string() });

const workspaceSchema = z.object({
  workspace: z.object({
    dependencies: z.object({ 'cairo-lang-compiler': z.string().startsWith('=') }),
    metadata: z.object({ corelib: crateSchema }),
  }),
});

const chainSchema = z.object({
  workspace: z.object({ metadata: z.object({ genesis: crateSchema }) }),
});

function readCargoManifest(folder: string): unknown {
  return getStaticTOMLValue(parseTOML(readFileSync(join(folder, 'Cargo.toml'), 'utf8')));
}

const { workspace } = workspaceSchema.parse(readCargoManifest(ENGINE));

export const CAIRO_VERSION = workspace.dependencies['cairo-lang-compiler'].slice(1);
export const CORELIB_CRATE = workspace.metadata.corelib;
export const GENESIS_CRATE = chainSchema.parse(readCargoManifest(CHAIN)).workspace.metadata.genesis;

export function sha256(data: Uint8Array | string): string {
  return createHash('sha256').update(data).digest('hex');
}

/** The text of every file under a folder, by its path there, in a fixed order. */
export function readTree(
  folder: string,
  skip: (path: string) => boolean = () => false,
): Record<string, string> {
  const read = (at: string): [string, string][] =>
    readdirSync(at, { withFileTypes: true }).flatMap((entry) => {
      const file = join(at, entry.name);
      const path = relative(folder, file).replaceAll('\\', '/');
      if (skip(path)) return [];
      return entry.isDirectory() ? read(file) : [[path, readFileSync(file, 'utf8')]];
    });
  return Object.fromEntries(read(folder).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const isNoSource = (path: string): boolean => path === 'target' || /(^|\/)\./.test(path);

/** Identifies what the committed compiler must have been built from. */
export function sourceHash(): string {
  const own = readTree(ENGINE, (path) => path === 'chain' || isNoSource(path));
  return sha256(JSON.stringify([own, readTree(join(CHAIN, 'stark-mul'), isNoSource)]));
}

/** The same for the chain module and its genesis. */
export function chainSourceHash(): string {
  const shared = [
    'engine/compiler/src/pthread_stubs.rs',
    'engine/patches/cairo-lang-starknet-classes.patch',
    'scripts/engine/genesis.ts',
  ].map((path) => readFileSync(join(PROJECT, path), 'utf8'));
  return sha256(JSON.stringify([CAIRO_VERSION, readTree(CHAIN, isNoSource), shared]));
}
