import { RevertedError } from '../../starknet/deploy.ts';
import { explainFailure, explainRevert } from '../../starknet/failure.ts';
import { renderDiagnostic } from '../../toolchain/render.ts';
import { Refusal } from '../../toolchain/result.ts';
import { showWait } from '../chain/wait-line.ts';
import { part } from '../client/dom.ts';

/** Why something failed, in a sentence for the reader. */
export function reasonOf(error: unknown): string {
  if (error instanceof RevertedError) return explainRevert(error.message).words;
  if (!(error instanceof Refusal)) return explainFailure(error).words;
  const errors = error.failure.diagnostics.filter(({ severity }) => severity === 'error');
  return errors.map((one) => renderDiagnostic(one, () => undefined)).join('\n') || error.message;
}

/** The status line beneath a panel. The stage is marked busy while anything is under way. */
export class Prompter {
  readonly #stage: HTMLElement;
  readonly #line: HTMLElement;
  #pending = 0;

  constructor(stage: HTMLElement) {
    this.#stage = stage;
    this.#line = part(stage, '.cl-prompter p');
  }

  readonly say = (words: string, fraction?: number): void => {
    this.#line.className = '';
    showWait(this.#line, words, fraction);
  };

  /** Says no more once `signal` is aborted. */
  async attempt(doing: string, work: () => Promise<string>, signal?: AbortSignal): Promise<void> {
    if (signal?.aborted) return;
    const focused = document.activeElement;
    this.#count(1);
    this.say(doing);
    const [words, look] = await Promise.resolve()
      .then(work)
      .then(
        (outcome) => [outcome, ''] as const,
        (error: unknown) => [reasonOf(error), 'cl-problem'] as const,
      );
    if (!signal?.aborted) Object.assign(this.#line, { textContent: words, className: look });
    // The button that was pressed may be gone, and the keyboard would lose its place.
    if (focused?.isConnected === false && document.activeElement === document.body) {
      part(this.#stage, '.cl-scene').focus({ preventScroll: true });
    }
    this.#count(-1);
  }

  #count(change: number): void {
    this.#pending += change;
    this.#stage.dataset.busy = String(this.#pending > 0);
  }
}
