import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { capture } from './commands.ts';
import { fetchGenesisCrate } from './registry.ts';
import { TARGET } from './rust.ts';
import { CAIRO_VERSION, CHAIN, ENGINE, GENESIS_CRATE } from './sources.ts';

const metadataSchema = z.object({
  workspace_members: z.array(z.string()),
  packages: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      version: z.string(),
      license: z.string().nullable(),
      repository: z.string().nullable(),
      manifest_path: z.string(),
    }),
  ),
});

const PREFACE = `Third-party notices for the Cairo Live engine

The compiler and chain modules are built from the Rust crates below, the Rust standard library
(MIT OR Apache-2.0) and wasi-libc (MIT OR Apache-2.0). Some cairo-lang crates, cairo-vm and
lambdaworks-math are changed by the patches in engine/patches/ and engine/chain/patches/. The core
library is that of Cairo ${CAIRO_VERSION} (Apache-2.0, https://github.com/starkware-libs/cairo), without
its tests.

The chain's genesis holds four contract classes from the crate ${GENESIS_CRATE.crate} ${GENESIS_CRATE.version}
(MIT), with the CASM compiled from them. The texts of their licences are among those below.

- The account and the two universal deployers: OpenZeppelin Contracts for Cairo (MIT,
  Copyright (c) 2021-2026 Zeppelin Group Ltd, https://github.com/OpenZeppelin/cairo-contracts).
- The STRK token: StarkGate (Apache-2.0, Copyright 2022 StarkWare Industries Ltd.,
  https://github.com/starknet-io/starkgate-contracts). It includes parts of OpenZeppelin's
  contracts, and of https://github.com/starkware-libs/starkware-starknet-utils (Apache-2.0).
`;

type Crate = z.infer<typeof metadataSchema>['packages'][number];

function cratesOf(workspace: string): Crate[] {
  const args = ['metadata', '--locked', '--format-version=1', `--filter-platform=${TARGET}`];
  const metadata = metadataSchema.parse(JSON.parse(capture('cargo', args, { cwd: workspace })));
  // `engine/chain/infra-utils` is our own, under a registry crate's name.
  return metadata.packages.filter(
    ({ id, manifest_path: path }) =>
      !metadata.workspace_members.includes(id) && !path.startsWith(CHAIN),
  );
}

/** Lists every crate of the build, then each distinct licence text with the crates that ship it. */
export function thirdPartyNotices(): string {
  const all = [ENGINE, CHAIN].flatMap(cratesOf);
  const byName = new Map(all.map((crate) => [`${crate.name} ${crate.version}`, crate]));
  const crates = [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, crate]) => crate);
  const folders = [
    ...crates.map(({ name, manifest_path: path }) => ({ name, folder: dirname(path) })),
    { name: GENESIS_CRATE.crate, folder: fetchGenesisCrate() },
  ];

  const holders = new Map<string, string[]>();
  for (const { name, folder } of folders) {
    for (const text of licenceTexts(folder)) {
      holders.set(text, [...(holders.get(text) ?? []), name]);
    }
  }

  const list = crates.map(({ name, version, license, repository }) =>
    [name, version, `(${license ?? 'see its licence below'})`, repository].join(' ').trim(),
  );
  const texts = [...holders].map(
    ([text, names]) => `${'='.repeat(80)}\n${[...new Set(names)].join(', ')}\n\n${text}\n`,
  );
  return [PREFACE, list.join('\n'), '', ...texts].join('\n');
}

function licenceTexts(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^(licen[cs]e|copying|notice|unlicense)/i.test(name))
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile())
    .map((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim());
}
