import { readText } from '../hosts/node/read-source.ts';
import { Refusal } from '../toolchain/result.ts';
import { checkExamples, isIgnored } from './check.ts';
import type { Runner } from './verdict.ts';
import { parseDocument } from './parse.ts';
import { Malformed, type Problem } from './problem.ts';

export const DOCUMENT_NAME = /\.(?:md|mdx|markdown)$/i;

export interface Tally {
  documents: number;
  passed: number;
  failed: number;
  ignored: number;
  problems: { document: string; problem: Problem }[];
}

type Findings = Pick<Tally, 'passed' | 'failed' | 'ignored'> & { problems: Problem[] };

/**
 * Checks the examples of several documents, each runner taking the next document when it is free.
 * Documents and their problems are reported in the order given, whichever is finished first.
 */
export async function checkDocuments(
  paths: readonly string[],
  runners: Runner | readonly Runner[],
  onProblem?: (document: string, problem: Problem) => void,
  onDocument?: (document: string, index: number) => void,
): Promise<Tally> {
  const tally: Tally = { documents: paths.length, passed: 0, failed: 0, ignored: 0, problems: [] };
  const finished = new Map<number, Findings>();
  let reported = 0;

  function report(): void {
    for (let found; (found = finished.get(reported));) {
      const document = paths[reported] ?? '';
      for (const count of ['passed', 'failed', 'ignored'] as const) tally[count] += found[count];
      for (const problem of found.problems) {
        tally.problems.push({ document, problem });
        onProblem?.(document, problem);
      }
      announce(++reported);
    }
  }
  function announce(index: number): void {
    const document = paths[index];
    if (document !== undefined) onDocument?.(document, index);
  }

  announce(0);
  const waiting = [...paths.entries()];
  const work = async (runner: Runner): Promise<void> => {
    for (let next; (next = waiting.shift());) {
      finished.set(next[0], await checkDocument(next[1], runner));
      report();
    }
  };
  // After a fault, the others end their documents first, so that none restarts a closed compiler.
  const ended = await Promise.allSettled(
    [runners].flat().map((runner) => work(runner).finally(() => waiting.splice(0))),
  );
  for (const one of ended) if (one.status === 'rejected') throw one.reason;
  return tally;
}

async function checkDocument(document: string, runner: Runner): Promise<Findings> {
  const found: Findings = { passed: 0, failed: 0, ignored: 0, problems: [] };
  const fail = (problems: Problem[]): void => {
    found.failed += 1;
    found.problems.push(...problems);
  };
  try {
    const root = parseDocument(readText(document), document);
    for (const checked of await checkExamples(root, document, runner)) {
      if (checked.problems.length > 0) fail(checked.problems);
      // The build never contacts a network, so a bound panel has not passed anything.
      else if (checked.example.kind !== 'panel')
        found[isIgnored(checked) ? 'ignored' : 'passed'] += 1;
    }
  } catch (error) {
    if (error instanceof Malformed) fail([error.problem]);
    else if (error instanceof Refusal) {
      const { line = 1, message = error.message, hint } = error.failure.diagnostics[0] ?? {};
      fail([{ line, message, hint }]);
    } else throw error;
  }
  return found;
}

export function summarize({ documents, passed, failed, ignored }: Tally): string {
  const files = documents === 1 ? '1 file' : `${documents} files`;
  return `Examples in ${files}: ${passed} passed, ${failed} failed, ${ignored} ignored.`;
}
