import type { RuntimeControl } from '../../hosts/runtime.ts';
import type { Container } from '../../hosts/webcontainer/container.ts';
import type { Result } from '../../toolchain/result.ts';
import type { Control, Toolchain } from '../../toolchain/toolchain.ts';
import { problemView } from '../view/result.ts';
import { NOT_LOADED } from './chain-tools.ts';
import { passFocus } from './dom.ts';
import type { Panel } from './panel.ts';
import { runtime } from './runtime.ts';

interface Task {
  description: string;
  stop: AbortController;
}

export interface Done {
  result: Result;
  /** Such as "in the worker · 54 ms". */
  whereAndHowLong: string;
}

/** Starts a command on the host that was chosen for it. */
export type Start = (
  toolchain: Toolchain,
  control: Control,
  container?: Container,
) => Promise<Result>;

const PLACES = { worker: 'in the worker', webcontainer: 'in the WebContainer' };
/** The browsers' words for a script that is out of reach, or gone with an older deployment. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

/** The one command that a block's reader is waiting for, with its progress and its Stop button. */
export class TaskSlot {
  readonly #panel: Panel;
  readonly #stopButton: HTMLElement;
  #task: Task | undefined;

  constructor(panel: Panel, stopButton: HTMLElement) {
    this.#panel = panel;
    this.#stopButton = stopButton;
  }

  get busy(): boolean {
    return this.#task !== undefined;
  }

  /** Takes the place of any other command. Gives no result if it is stopped, or fails. */
  async perform(description: string, start: Start): Promise<Done | undefined> {
    // A second press of the same button would only restart the compiler.
    if (this.#task?.description === description) return undefined;
    this.stop();
    const task = { description, stop: new AbortController() };
    this.#set(task);
    const started = performance.now();
    const control: RuntimeControl = {
      signal: task.stop.signal,
      onProgress: (progress) => {
        this.#panel.showProgress(progress);
      },
      onOutput: (text) => {
        this.#panel.appendOutput(text);
      },
      onFallback: (cause) => {
        this.#panel.showFallback(cause);
      },
    };
    try {
      const { value, host } = await runtime.perform(
        (one, container) => start(one, control, container),
        control,
      );
      return { result: value, whereAndHowLong: `${PLACES[host]} · ${elapsed(started)}` };
    } catch (error) {
      if (task.stop.signal.aborted) return undefined;
      const { message } = error as Error;
      const details = [problemView(FAILED_IMPORT.test(message) ? NOT_LOADED : message)];
      this.#panel.show({ headline: 'The compiler failed', tone: 'bad', details });
      return undefined;
    } finally {
      if (this.#task === task) this.#set(undefined);
    }
  }

  stop(): void {
    this.#task?.stop.abort();
    this.#set(undefined);
  }

  #set(task: Task | undefined): void {
    this.#task = task;
    const stop = this.#stopButton;
    if (!task) passFocus(stop, stop.parentElement?.querySelector('[data-primary]'));
    stop.hidden = !task;
  }
}

function elapsed(started: number): string {
  const ms = performance.now() - started;
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}
