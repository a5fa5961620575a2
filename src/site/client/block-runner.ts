import reference from 'virtual:cairo-live/reference';
import { withoutProfiles } from '../../dojo/profile/files.ts';
import {
  formattableSourceOf,
  solves,
  sourceOf,
  worldOf,
  type Action,
  type Edits,
} from '../../examples/block.ts';
import type { BuiltClass } from '../../starknet/built-class.ts';
import type { Result } from '../../toolchain/result.ts';
import { problemView, resultView, type ResultView } from '../view/result.ts';
import { ChainTools } from './chain-tools.ts';
import { part } from './dom.ts';
import type { EditableBlock } from './editable-block.ts';
import { LastBuild } from './last-build.ts';
import { LiveCheck } from './live-check.ts';
import type { Panel } from './panel.ts';
import { TaskSlot, type Done } from './task-slot.ts';
import { WorldTools } from './world-tools.ts';

/** Gives a block's code to whatever runs it, and shows what comes back. */
export class BlockRunner {
  readonly world: WorldTools | undefined;
  readonly #live: EditableBlock;
  readonly #panel: Panel;
  readonly #onSolved: () => void;
  readonly #slot: TaskSlot;
  readonly #lastBuild: LastBuild;
  readonly #chain: ChainTools;
  readonly #check = new LiveCheck((diagnostics) => {
    this.#live.underline(diagnostics);
  });

  constructor(live: EditableBlock, panel: Panel, onSolved: () => void) {
    this.#live = live;
    this.#panel = panel;
    this.#onSolved = onSolved;
    this.#slot = new TaskSlot(panel, part(live.root, '[data-command="stop"]'));
    this.#lastBuild = new LastBuild(this.#slot);
    this.#chain = new ChainTools(live, panel);
    this.world = worldOf(live.block) && new WorldTools(live, panel, this.#lastBuild);
  }

  build(): Promise<BuiltClass[] | undefined> {
    const edits = this.#live.edits();
    const source = sourceOf(this.#live.block, edits);
    this.#check.cancel();
    const code = source.kind === 'package' ? withoutProfiles(source) : source;
    return this.#lastBuild.classesOf(code, (done) => {
      this.#show(this.#viewOf('check', done.result, edits), done, edits);
    });
  }

  edited(): void {
    const { block } = this.#live;
    if (this.world?.followEdit()) this.#check.cancel();
    else if (block.kind !== 'script') this.#check.schedule(sourceOf(block, this.#live.edits()));
    if (this.#slot.busy) return;
    this.#panel.markStale();
    this.#panel.say('Edited');
  }

  stop(): void {
    this.#slot.stop();
  }

  /** Ends all that is under way, asked for or not. */
  cancel(): void {
    this.#slot.stop();
    this.#check.cancel();
    this.world?.cancel();
  }

  async act(action: Action): Promise<void> {
    const { block } = this.#live;
    const edits = this.#live.edits();
    // The run finds the same errors, and need not wait for them to be found twice.
    this.#check.cancel();
    const description = JSON.stringify([action, edits]);
    const done = await this.#slot.perform(description, (host, control, container) => {
      this.#panel.beginStream();
      if (block.kind === 'script') return this.#chain.runScript(host, control, container);
      return host[action](sourceOf(block, edits), { args: block.args, tests: true }, control);
    });
    if (!done) return;

    const view = this.#viewOf(action, done.result, edits);
    if (block.kind === 'exercise' && action === 'test') {
      if (solves(block.required, done.result)) this.#onSolved();
      else if (done.result.status === 'ok') {
        view.tone = 'bad';
        view.details.push(problemView("Not all of the exercise's own tests ran."));
      }
    }
    this.#show(view, done, edits);
  }

  deploy(): Promise<void> {
    return this.#chain.deploy();
  }

  async format(): Promise<void> {
    const { block } = this.#live;
    const edits = this.#live.edits();
    const done = await this.#slot.perform(JSON.stringify(['format', edits]), (host, control) =>
      host.format(formattableSourceOf(block, edits), {}, control),
    );
    if (!done) return;
    const { result } = done;
    if (!this.#isStill(edits)) this.#panel.say('Edited');
    else if (result.status === 'ok') {
      const texts = Object.entries(result.formatted ?? {});
      this.#live.apply(Object.fromEntries(texts.map(([path, text]) => [path, text.trimEnd()])));
      this.#panel.say('Formatted');
    } else this.#panel.show({ ...this.#viewOf('check', result, edits), headline: 'Cannot format' });
  }

  #show(view: ResultView, { result, whereAndHowLong }: Done, edits: Edits): void {
    this.#panel.show({ ...view, headline: `${view.headline} · ${whereAndHowLong}` });
    if (this.#isStill(edits)) this.#live.underline(result.diagnostics);
    else this.#panel.markStale();
  }

  #viewOf(action: Action, result: Result, edits: Edits): ResultView {
    const files = this.#live.block.files.map((file) => ({
      ...file,
      text: edits[file.path] ?? file.text,
    }));
    return resultView(action, result, files, reference);
  }

  #isStill(edits: Edits): boolean {
    const now = this.#live.edits();
    return this.#live.block.files.every(({ path }) => now[path] === edits[path]);
  }
}
