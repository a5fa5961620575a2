import { mkdtempSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { capture, succeeds } from '../engine/commands.ts';
import { fetchCorelib } from '../engine/registry.ts';
import { CAIRO_VERSION } from '../engine/sources.ts';

/** Says how to get those of Cairo's own programs that are not on PATH at the engine's version. */
export function missingTools(tools: string[]): string | undefined {
  const missing = tools.filter(
    (tool) =>
      !succeeds(tool, ['--version']) || !capture(tool, ['--version']).endsWith(CAIRO_VERSION),
  );
  const crates = missing.map((tool) => `${tool}@${CAIRO_VERSION}`).join(' ');
  return missing.length > 0 ? `This needs: cargo install --locked ${crates}` : undefined;
}

/** A new folder to run them from, as that is where they look for the core library. */
export function nativeFolder(parent: string): string {
  const folder = mkdtempSync(join(parent, 'cairo-live-native-'));
  symlinkSync(dirname(fetchCorelib()), join(folder, 'corelib'));
  return folder;
}
