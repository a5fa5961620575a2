// What a build costs: after an edit, and as the book grows. `docs/performance.md` has the method.

import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../engine/sources.ts';
import { measureProcess, type MeasuredProcess } from './process.ts';
import { mb, row, verdict } from './report.ts';

/** The chapters that stand alone, with no package beside them. */
const CHAPTERS = ['first-program', 'option', 'ownership', 'snapshots', 'references', 'macros'];
const ASTRO = join(PROJECT, 'node_modules/astro/bin/astro.mjs');

// Inside the project, so that a site made here finds the installed packages.
mkdirSync(join(PROJECT, '.cache'), { recursive: true });
const scratch = mkdtempSync(join(PROJECT, '.cache', 'bench-'));

/** A site with the book's settings, no chapters and an empty cache. */
function newSite(hosting: boolean): string {
  const site = mkdtempSync(join(scratch, 'site-'));
  for (const path of ['package.json', 'public', 'src']) {
    cpSync(join(PROJECT, path), join(site, path), { recursive: true });
  }
  const config = readFileSync(join(PROJECT, 'astro.config.mjs'), 'utf8');
  writeFileSync(
    join(site, 'astro.config.mjs'),
    config.replace('hosting: true', `hosting: ${hosting}`),
  );
  return site;
}

/** Gives examples a hidden comment, so that no result of another's can serve for them. */
function marked(chapter: string, mark: string, flags: 'm' | 'gm'): string {
  return chapter.replace(new RegExp('^(```cairo.*\\n[^]*?)^```$', flags), `$1# // ${mark}\n\`\`\``);
}

async function build(title: string, site: string): Promise<MeasuredProcess> {
  const env = { CAIRO_LIVE_CACHE: join(site, '.cache'), ASTRO_TELEMETRY_DISABLED: '1' };
  const measured = await measureProcess(process.execPath, [ASTRO, 'build'], { cwd: site, env });
  const [, examples = '', compiled = '0'] =
    /(\d+) passed.* (\d+) compiled/.exec(measured.output) ?? [];
  if (compiled === '0') throw new Error(`The build compiled nothing:\n${measured.output}`);
  row(title, examples, compiled, `${(measured.ms / 1000).toFixed(0)} s`, mb(measured.peakBytes));
  return measured;
}

function copiesOfChapters(copies: number): Promise<MeasuredProcess> {
  // The copies link to pages that are not there.
  const site = newSite(false);
  for (let copy = 0; copy < copies; copy++) {
    const folder = join(site, 'content', `part-${copy}`);
    mkdirSync(folder, { recursive: true });
    for (const name of CHAPTERS) {
      const text = readFileSync(join(PROJECT, 'content/cairo', `${name}.mdx`), 'utf8');
      writeFileSync(join(folder, `${name}.mdx`), marked(text, `Part ${copy}`, 'gm'));
    }
  }
  return build(`  ${copies * CHAPTERS.length} chapters, cold`, site);
}

function judge(title: string, ratio: number, most: number): void {
  row(title, '', '', ratio.toFixed(2), `at most ${most}`, verdict(ratio <= most));
}

try {
  row('Build', 'examples', 'compiled', 'time', 'memory');
  const book = newSite(true);
  cpSync(join(PROJECT, 'content'), join(book, 'content'), { recursive: true });
  const cold = await build('  the book, cold', book);
  const option = join(book, 'content/cairo/option.mdx');
  writeFileSync(option, marked(readFileSync(option, 'utf8'), 'Edited', 'm'));
  const edited = await build('  the book, one example edited', book);
  const [small, large] = [await copiesOfChapters(1), await copiesOfChapters(10)];

  judge('A rebuild against a cold build', edited.ms / cold.ms, 0.2);
  judge('Ten times the chapters: time', large.ms / small.ms, 10);
  judge('Ten times the chapters: memory', large.peakBytes / small.peakBytes, 1.1);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
