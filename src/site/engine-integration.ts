import { cpSync, createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import type { AstroIntegration } from 'astro';
import { ENGINE_FOLDER } from '../hosts/node/engine-files.ts';

/** Puts the package's engine at `engine/` in the site, beside any files that the site has there. */
export function engineIntegration(): AstroIntegration {
  return {
    name: 'cairo-live-engine',
    hooks: {
      'astro:server:setup'({ server }) {
        const names = readdirSync(ENGINE_FOLDER);
        server.middlewares.use(({ url = '' }, response, next) => {
          const name = names.find((one) => url.endsWith(`/engine/${one}`) && one.endsWith('.bin'));
          if (name === undefined) {
            next();
            return;
          }
          response.setHeader('Content-Type', 'application/octet-stream');
          // The only failure is a page that left, and has no use for an answer.
          pipeline(createReadStream(join(ENGINE_FOLDER, name)), response, () => undefined);
        });
      },
      'astro:build:done'({ dir }) {
        cpSync(ENGINE_FOLDER, new URL('engine', dir), { recursive: true, force: false });
      },
    },
  };
}
