import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/support/chromium.ts';
import { OPTIMISE_LATE } from '../../src/hosts/node/tiering.ts';

const LOOPBACK = /^(?:(?:https?|wss?):\/\/(?:127\.0\.0\.1|localhost)[:/]|data:|blob:)/;

/** Records what a test must never cause: a request that leaves loopback, or an uncaught error. */
export function watchContext(context, faults) {
  const watch = (target) => {
    if (!LOOPBACK.test(target.url())) faults.push(`A request left loopback: ${target.url()}`);
  };
  context.on('request', watch);
  context.on('page', (page) => page.on('websocket', watch));
  context.on('weberror', (error) => faults.push(`Uncaught: ${error.error().stack}`));
}

/** Gives a test file a browser. Pages from `open` are closed after each test, unless `keep`. */
export function useBrowser() {
  let browser;
  const contexts = [];
  const faults = [];
  beforeAll(async () => {
    browser = await launchChromium([`--js-flags=${OPTIMISE_LATE}`]);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async function open(url, { init, keep, service, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(60_000);
    watchContext(context, faults);
    if (!keep) contexts.push(context);
    // Without a stand-in, a page that boots a container asks its own server, which has none.
    await context.addInitScript((address) => {
      globalThis.WEBCONTAINER_API_IFRAME_URL = address ?? location.origin;
    }, service);
    await context.addInitScript(() => {
      if (window !== top) return;
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
        reportError(new Error(`${sourceFile} broke ${violatedDirective} with ${blockedURI}`)),
      );
    });
    if (init) await context.addInitScript(init);
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

/** As `init`, keeps a page from loading the compiler before it is asked to. */
export function saveData() {
  Object.defineProperty(navigator, 'connection', { value: { saveData: true } });
}
