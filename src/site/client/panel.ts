import type { Progress } from '../../toolchain/toolchain.ts';
import { progressWords } from '../view/progress.ts';
import { outputView, type ResultView, type Tone } from '../view/result.ts';
import { announce } from './announce.ts';
import { part, toDom } from './dom.ts';
import { showFallback } from './fallback.ts';

const FLASH_MS = 2000;
/** An error's place, and the line and the carets that follow it, which mean nothing when heard. */
const EXCERPT = /--> (.*):(\d+):\d+\n.*\n\s*\^+/g;

/** A block's status line, and the results beneath it. */
export class Panel {
  readonly #status: HTMLElement;
  readonly #results: HTMLElement;
  readonly #progress = Object.assign(document.createElement('progress'), { hidden: true });
  readonly #checked: { headline: string; tone: string | undefined; nodes: Node[] };
  /** Output that has arrived, and is drawn at the next frame. */
  #stream: { pending: string; target: HTMLElement } | undefined;

  constructor(root: HTMLElement) {
    this.#status = part(root, '.cl-status');
    this.#results = part(root, '.cl-result');
    this.#progress.ariaLabel = 'Downloading the compiler';
    this.#status.after(this.#progress);
    this.#checked = {
      headline: this.#status.textContent,
      tone: this.#status.dataset.tone,
      nodes: [...this.#results.childNodes],
    };
  }

  say(headline: string, tone: Tone = 'plain'): void {
    this.#progress.hidden = true;
    this.#status.dataset.tone = tone;
    if (this.#status.textContent !== headline) this.#status.textContent = headline;
  }

  /** Says something for a moment, and then what was said before. */
  flash(message: string, tone: Tone = 'plain'): void {
    const [before, toneBefore] = [this.#status.textContent, this.#status.dataset.tone];
    if (before === message) return;
    this.say(message, tone);
    setTimeout(() => {
      if (this.#status.textContent === message) this.say(before, toneBefore as Tone | undefined);
    }, FLASH_MS);
  }

  /** Dims results that are not those of the code as it now reads. */
  markStale(): void {
    this.#results.classList.add('cl-stale');
  }

  showProgress(progress: Progress): void {
    this.say(progressWords(progress));
    if (progress.phase !== 'downloading') return;
    Object.assign(this.#progress, { hidden: false, max: progress.total, value: progress.loaded });
  }

  showFallback(cause: string): void {
    showFallback(this.#results, cause);
  }

  /** Forgets the output of an earlier run, which stays on the page until there is more. */
  beginStream(): void {
    this.#stream = undefined;
    this.markStale();
  }

  appendOutput(text: string): void {
    if (!this.#stream) {
      this.#replace(toDom(outputView('')));
      this.#stream = { pending: '', target: part(this.#results, 'pre') };
    }
    const stream = this.#stream;
    if (stream.pending === '') {
      requestAnimationFrame(() => {
        // A block for each piece, so that only the new one is laid out.
        const piece = Object.assign(document.createElement('samp'), {
          textContent: stream.pending,
        });
        piece.classList.toggle('cl-lines', stream.pending.endsWith('\n'));
        stream.pending = '';
        stream.target.append(piece);
        stream.target.scrollTop = stream.target.scrollHeight;
      });
    }
    stream.pending += text;
  }

  show({ headline, tone, details }: ResultView): void {
    this.say(headline, tone);
    this.#replace(details.flatMap(toDom));
    // A world's plan is drawn again at each pause in typing, and its headline is enough.
    const heard = this.#results.querySelectorAll<HTMLElement>(':scope > :not(.cl-plan)');
    const text = [...heard].map(({ innerText }) => innerText).join('\n');
    if (text !== '') announce(text.replace(EXCERPT, '$1, line $2.'));
  }

  /** Brings back what the build found. */
  showChecked(): void {
    this.say(this.#checked.headline, this.#checked.tone as Tone | undefined);
    this.#replace(this.#checked.nodes);
  }

  #replace(nodes: Node[]): void {
    this.#stream = undefined;
    this.#results.classList.remove('cl-stale');
    this.#results.replaceChildren(...nodes);
  }
}
