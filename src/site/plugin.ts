import { fileURLToPath } from 'node:url';
import type { StarlightPlugin } from '@astrojs/starlight/types';
import { cairoGrammar, scriptGrammar } from './highlight/grammar.ts';
import { codeThemes } from './highlight/themes.ts';
import { hostingIntegration } from './hosting/integration.ts';
import { examplesIntegration } from './integration.ts';
import { runtimeIntegration } from './runtime-integration.ts';
import { readSettings, type RuntimeOptions } from './settings.ts';

export interface CairoLiveOptions extends RuntimeOptions {
  /** The folder of the chapters, from the project's root. */
  content: string;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Makes a Starlight site's `cairo` fences checked and live, and its search aware of code. */
export function cairoLive({ content, ...options }: CairoLiveOptions): StarlightPlugin {
  const settings = readSettings(options);
  return {
    name: 'cairo-live',
    hooks: {
      'config:setup'({ config, updateConfig, addIntegration, addRouteMiddleware }) {
        const given = typeof config.expressiveCode === 'object' ? config.expressiveCode : {};
        updateConfig({
          pagefind: false,
          components: {
            ThemeSelect: here('components/Preferences.astro'),
            ...config.components,
            Search: here('search/Search.astro'),
          },
          customCss: [
            ...[
              'block',
              'icons',
              'result',
              'exercise',
              'terminal',
              'dialog',
              'contract',
              'world',
              'views',
              'stage',
              'print',
            ].map((name) => here(`styles/${name}.css`)),
            ...(config.customCss ?? []),
          ],
          expressiveCode: {
            ...given,
            themes: codeThemes,
            useStarlightUiThemeColors: true,
            // The editor shows the same colours and lines, so neither may be adjusted here.
            minSyntaxHighlightingColorContrast: 0,
            tabWidth: 0,
            styleOverrides: {
              ...given.styleOverrides,
              borderRadius: '0.5rem',
              // Whole pixels, which the editor's lines and the plain ones round alike.
              codeLineHeight: '1.5rem',
              gutterBorderWidth: '1px',
              textMarkers: { ...given.styleOverrides?.textMarkers, lineMarkerAccentWidth: '2px' },
            },
            frames: { extractFileNameFromCode: false },
            shiki: { langs: [cairoGrammar, scriptGrammar] },
          },
        });
        addRouteMiddleware({ entrypoint: here('sidebar.ts') });
        addIntegration(examplesIntegration(content));
        addIntegration(runtimeIntegration(settings));
        addIntegration(hostingIntegration(settings));
      },
    },
  };
}
