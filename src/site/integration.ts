import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import { AstroError } from 'astro/errors';
import type { HastPluginEntry, MdastPluginEntry } from 'satteri';
import { cacheResults } from '../examples/cache.ts';
import { readDeployments } from '../examples/deployments.ts';
import { checkDocuments, DOCUMENT_NAME, summarize } from '../examples/documents.ts';
import { renderProblem } from '../examples/problem.ts';
import { openThreads } from '../examples/threads.ts';
import { findFiles } from '../hosts/node/read-source.ts';
import { createNodeToolchain } from '../hosts/node/toolchain.ts';
import { ClassFiles } from './class-files.ts';
import { decorateLines } from './markdown/decorate.ts';
import { focusableTables } from './markdown/tables.ts';
import { transformExamples } from './markdown/transform.ts';
import { readReference } from './reference-pages.ts';
import { panelModules } from './stage/modules.ts';
import type { Reference } from './view/reference.ts';
import { virtualModule } from './virtual-module.ts';
import { viteConfig } from './vite.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Checks every example, and puts its result and its controls in the page. */
export function examplesIntegration(content: string): AstroIntegration {
  const toolchain = createNodeToolchain();
  const runner = { ...cacheResults(toolchain), findsHovers: true };
  const classFiles = new ClassFiles();
  let contentFolder = content;

  return {
    name: 'cairo-live',
    hooks: {
      'astro:config:setup'({ command, config, updateConfig, injectScript, injectRoute, logger }) {
        contentFolder = relative('.', fileURLToPath(new URL(content, config.root)));
        const reference = (): Reference => readReference(contentFolder, config.base);
        const readersOfFiles = new Set<string>();
        pluginLists(config).mdastPlugins.push(
          transformExamples(runner, classFiles, reference, (document, checked) => {
            const reports = checked
              .flatMap(({ problems }) => problems)
              .map((problem) => renderProblem(document, problem));
            if (command === 'build' && reports.length > 0) throw buildFailure(reports);
            if (command !== 'dev') return;
            for (const report of reports) logger.error(report);
            logger.info(
              `${document}: ${checked.length} examples, ${runner.takeMisses()} compiled.`,
            );
            const readsFiles = checked.some(({ example }) => 'src' in example);
            if (readsFiles) readersOfFiles.add(document);
          }),
        );
        updateConfig({ vite: viteConfig(readersOfFiles) });
        const deployments = virtualModule('deployments', () => readDeployments(contentFolder));
        const listed = [
          deployments,
          virtualModule('reference', reference),
          panelModules(contentFolder),
        ];
        updateConfig({ vite: { plugins: listed } });
        injectScript('page', `import ${JSON.stringify(here('client/page.ts'))};`);
        injectRoute({ pattern: 'pagefind/[...file]', entrypoint: here('search/route.ts') });
      },

      // By now Expressive Code has added its own plug-in, whose lines ours decorates.
      'astro:config:done'({ config }) {
        pluginLists(config).hastPlugins.push(decorateLines, focusableTables);
      },

      // Every failure at once, and before the last good build is removed.
      async 'astro:build:start'({ logger }) {
        const threads = openThreads();
        const tally = await checkDocuments(
          findFiles(contentFolder, DOCUMENT_NAME),
          threads.runners.map((one) => ({ ...one, findsHovers: true })),
        ).finally(() => threads.close());
        const misses = [runner, ...threads.runners].reduce((sum, one) => sum + one.takeMisses(), 0);
        logger.info(`${summarize(tally)} ${misses} compiled, the rest cached.`);
        if (tally.failed === 0) return;
        throw buildFailure(tally.problems.map((one) => renderProblem(one.document, one.problem)));
      },

      'astro:server:setup'({ server }) {
        server.middlewares.use(classFiles.middleware);
      },

      async 'astro:build:done'({ dir }) {
        classFiles.write(dir);
        await toolchain.close();
      },
      'astro:server:done': () => toolchain.close(),
    },
  };
}

interface PluginLists {
  mdastPlugins: MdastPluginEntry[];
  hastPlugins: HastPluginEntry[];
}

function pluginLists({ markdown: { processor } }: AstroConfig): PluginLists {
  if (processor.name === 'satteri') return processor.options as PluginLists;
  throw new AstroError(
    `Cairo Live cannot work with the Markdown processor ${processor.name}.`,
    'Remove `markdown.processor` from the Astro configuration.',
  );
}

function buildFailure(reports: string[]): Error {
  const error = new AstroError(`Examples are not as marked.\n\n${reports.join('\n\n')}\n`);
  // The fault is in a chapter, so a trace through this code would only hide it.
  error.stack = '';
  return error;
}
