import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

const HOUR_MS = 3_600_000;
/** Another checkout may still use another engine, so its files are not removed at once. */
const KEEP_OTHERS_MS = 7 * 24 * HOUR_MS;

/** Writes an engine's module or image, and removes those of old engines. */
export function writeCacheFile(file: string, parts: readonly Uint8Array[]): void {
  const folder = dirname(file);
  // Renamed into place, so that another process never reads half of one.
  const draft = `${file}.${randomUUID()}.draft`;
  try {
    fs.mkdirSync(folder, { recursive: true });
    // An image holds source code that the compiler has seen.
    for (const part of parts) fs.appendFileSync(draft, part, { mode: 0o600 });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  for (const name of fs.readdirSync(folder)) {
    if (!/^[\da-f]+\.(?:image|module)(\..+\.draft)?$/.test(name)) continue;
    const age = Date.now() - fs.statSync(join(folder, name)).mtimeMs;
    if (age > (name.endsWith('.draft') ? HOUR_MS : KEEP_OTHERS_MS)) fs.rmSync(join(folder, name));
  }
}
