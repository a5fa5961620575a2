import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  defaultCacheFolder,
  ENGINE_FOLDER,
  readEngineManifest,
} from '../../src/hosts/node/engine-files.ts';
import { nodeEngineHost, readCompiler } from '../../src/hosts/node/engine-host.ts';
import { boot } from '../../src/toolchain/engine/boot.ts';
import { CAIRO_VERSION, chainSourceHash, sha256, sourceHash } from './sources.ts';

const manifest = readEngineManifest();
const read = ({ file }) => readFileSync(join(ENGINE_FOLDER, file));

test('the modules were built from these sources (if not: npm run engine:build)', () => {
  expect(manifest).toMatchObject({
    sourceHash: sourceHash(),
    chainSourceHash: chainSourceHash(),
    cairo: CAIRO_VERSION,
  });
});

test.each(['compiler', 'corelib', 'chain', 'genesis'])(
  'the %s is the one that the manifest describes',
  (name) => {
    const data = read(manifest[name]);
    expect(manifest[name]).toMatchObject({ sha256: sha256(data), bytes: data.length });
  },
);

test.each([
  ['compiler', 'corelib'],
  ['chain', 'genesis'],
])('the %s and the %s are at most 3 MB together', (module, data) => {
  expect(manifest[module].bytes + manifest[data].bytes).toBeLessThanOrEqual(3_000_000);
});

test.each(['compiler', 'chain', 'genesis'])(
  "the %s holds none of its builder's folders",
  async (name) => {
    const data =
      name === 'compiler'
        ? await readCompiler(join(ENGINE_FOLDER, manifest.compiler.file))
        : gunzipSync(read(manifest[name]));
    const text = Buffer.from(data).toString('latin1');
    expect(
      text.match(/\/(?:home|root|Users|work|tmp)\/\w+|\.cargo\/registry|index\.crates\.io/g),
    ).toBeNull();
  },
);

test('the core library compiles without a diagnostic', async () => {
  const host = nodeEngineHost(ENGINE_FOLDER, defaultCacheFolder());
  const { engine } = await boot(host, { ignoreImage: true }, () => undefined);
  expect(engine.call('diagnose', { crates: [{ name: 'core', discriminator: null }] })).toEqual([]);
});
