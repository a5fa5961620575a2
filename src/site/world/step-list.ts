import { transactionsOf, type Batch, type MigrateOptions } from '../../dojo/migration/migrate.ts';
import type { Plan, Step } from '../../dojo/migration/plan.ts';
import { counted } from '../../toolchain/text/counted.ts';
import type { Say } from '../chain/connection.ts';
import { button, create, passFocus, toDom } from '../client/dom.ts';
import { element } from '../view/view.ts';

/** A migration that is longer folds its list away once it is done. */
const MAX_LEFT_OPEN = 4;

/** A migration's steps, each marked as it is done. */
export class StepList {
  readonly root = create('details', { className: 'cl-world-part cl-steps', open: true });
  readonly #plan: Plan;
  readonly #say: Say;
  readonly #stop: AbortController;
  readonly #marks = new Map<Step, HTMLElement>();

  constructor(plan: Plan, notes: string[], say: Say, stop: AbortController) {
    this.#plan = plan;
    this.#say = say;
    this.#stop = stop;
    const items = plan.steps.map((step) => {
      const mark = create('span', { className: 'cl-step-state', textContent: 'to do' });
      this.#marks.set(step, mark);
      return element<Node>('li', {}, mark, ` ${step.words}`);
    });
    const views = [
      element('summary', {}, `Steps (${items.length})`),
      element<Node>('ol', {}, ...items),
      ...notes.map((note) => element('p', {}, note)),
    ];
    this.root.hidden = items.length === 0;
    this.root.append(...views.flatMap(toDom));
  }

  /** Shows a migration's progress, and gives a sentence on how it ended. Throws if it failed. */
  async follow(run: (options: MigrateOptions) => Promise<void>): Promise<string> {
    const { steps } = this.#plan;
    const { signal } = this.#stop;
    const stop = button('Stop', () => {
      this.#stop.abort();
    });
    this.root.append(stop);
    let current: Step[] = [];
    try {
      await run({
        signal,
        onStart: (batch: Batch) => {
          const at = steps.indexOf(batch[0]);
          this.#mark((current = batch), 'sent');
          this.#say(`Step ${at + 1} of ${steps.length}: ${batch[0].words}…`, at / steps.length);
        },
        onDone: (batch) => {
          this.#mark(batch, 'done');
        },
      });
    } catch (error) {
      if (error === signal.reason) return 'Stopped. Migrate again to do the rest.';
      this.#mark(current, 'failed');
      throw error;
    } finally {
      passFocus(stop, this.root.firstElementChild);
      stop.remove();
    }
    this.root.open = steps.length <= MAX_LEFT_OPEN;
    if (steps.length === 0) return 'Nothing has changed, so nothing was sent.';
    return `Migrated: ${counted(steps.length, 'step')} in ${counted(transactionsOf(this.#plan).length, 'transaction')}.`;
  }

  #mark(steps: Step[], state: string): void {
    for (const mark of steps.flatMap((step) => this.#marks.get(step) ?? [])) {
      mark.textContent = mark.dataset.state = state;
    }
  }
}
