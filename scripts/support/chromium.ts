import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

// The shell comes first: the whole browser spends over a second on the toolbar of each new context.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find(existsSync);
}

/** Makes sure of a browser: one on `PATH`, else Debian's package, else Playwright's download. */
export function installChromium(): void {
  const asRoot = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const installers = [
    // Ubuntu's package of that name is a stub for a snap.
    `grep -qx ID=debian /etc/os-release && ${asRoot}apt-get update -qq && ` +
      `${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell`,
    'npx --no-install playwright-core install chromium',
  ];
  for (const command of installers) {
    if (findChromium()) return;
    console.log(`Installing a browser: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (!findChromium()) throw new Error('No browser could be installed. Put chromium on PATH.');
}

/** With these, Chromium contacts nothing by itself, and can look up no host but this one. */
const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

export function launchOptions(): { executablePath: string | undefined; args: string[] } {
  return { executablePath: findChromium(), args: CHROMIUM_ARGS };
}

export function launchChromium(moreArgs: string[] = []): Promise<Browser> {
  return chromium.launch({ ...launchOptions(), args: [...CHROMIUM_ARGS, ...moreArgs] });
}
