// Each numbered folder holds what a release really wrote. A sample is never changed or made again:
// a new format gets a new folder.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

export const samplePath = (name) => fileURLToPath(new URL(name, import.meta.url));

export function sample(name) {
  const bytes = readFileSync(samplePath(name));
  const text = String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  return name.includes('.json') ? JSON.parse(text) : text.trim();
}
