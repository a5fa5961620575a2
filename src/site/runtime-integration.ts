import type { AstroIntegration } from 'astro';
import type { Settings } from './settings.ts';
import { sourcePath } from './source-path.ts';
import { virtualModule } from './virtual-module.ts';

/** Adds the playground and the self-test, and gives the pages the owner's settings. */
export function runtimeIntegration(settings: Settings): AstroIntegration {
  return {
    name: 'cairo-live-runtime',
    hooks: {
      'astro:config:setup'({ updateConfig, injectRoute }) {
        const addPage = (pattern: string, path: string): void => {
          injectRoute({ pattern, entrypoint: sourcePath(path), prerender: true });
        };
        updateConfig({ vite: { plugins: [virtualModule('settings', () => settings)] } });
        addPage('playground', 'site/playground/Playground.astro');
        if (settings.book || settings.runtime !== 'worker') {
          addPage('self-test', 'site/self-test/SelfTest.astro');
        }
      },
    },
  };
}
