import { migrate, planOn } from '../../dojo/migration/migrate.ts';
import { remoteOn } from '../../dojo/migration/remote.ts';
import type { World } from '../../dojo/profile/world.ts';
import { QuickAccount } from '../../starknet/quick-account.ts';
import { counted } from '../../toolchain/text/counted.ts';
import { inTurn, mayReach, NO_SIGNER, type Connection } from '../chain/connection.ts';
import { PanelFrame } from '../chain/panel-frame.ts';
import { AddressBook } from '../client/address-book.ts';
import { button, create, toDom } from '../client/dom.ts';
import { networkChoice } from '../client/network-choice.ts';
import { element } from '../view/view.ts';
import { differencesLink } from './differences-link.ts';
import { LiveWorld } from './live-world.ts';
import { migratorOf } from './owner.ts';
import { StepList } from './step-list.ts';

export interface WorldPanelOptions {
  /** Remembers the world, so that it opens again after a reload. */
  book: AddressBook;
  download(): Promise<void>;
}

/** Migrates a world, and then shows it as the chain has it. */
export class WorldPanel {
  readonly #frame: PanelFrame = new PanelFrame('World', this);
  readonly root = this.#frame.root;
  readonly #book: AddressBook;
  readonly #steps = create('div');
  readonly #body = create('div');
  #live: LiveWorld | undefined;
  #running: AbortController | undefined;

  constructor(options: WorldPanelOptions) {
    this.#book = options.book;
    const footer = element<Node>(
      'p',
      { class: 'cl-world-footer' },
      differencesLink(),
      button('Download', () => void options.download()),
    );
    this.root.classList.add('cl-world');
    this.root.append(this.#steps, this.#body, ...toDom(footer));
  }

  clear(): void {
    this.#running?.abort();
    this.#live?.close();
    this.#live = undefined;
    this.#steps.replaceChildren();
    this.#body.replaceChildren();
    this.#frame.clear();
  }

  async restore(): Promise<void> {
    const { address } = this.#book;
    if (!address) return;
    await this.#frame.connected(async (connection) => {
      const exists = await remoteOn(connection.network.provider, undefined).classAt(address);
      if (this.#running || this.#live || connection.choice !== networkChoice()) return;
      if (exists) {
        await this.#open(connection, address);
        this.#frame.say('');
      } else {
        this.#book.keep(undefined);
        this.clear();
      }
    });
  }

  async migrate(world: World): Promise<void> {
    if (this.#running) return;
    const stop = (this.#running = new AbortController());
    this.root.hidden = false;
    this.#frame.say('Connecting…');
    this.root.firstElementChild?.scrollIntoView({ block: 'nearest' });
    await this.#frame.connected((connection) => this.#migrate(connection, world, stop));
    this.#running = undefined;
  }

  async #migrate(connection: Connection, world: World, stop: AbortController): Promise<void> {
    const { say } = this.#frame;
    const { network } = connection;
    const { env, world: named } = world.profile.data;
    const chosen = this.#frame.signer();
    if (!chosen) throw new Error(NO_SIGNER);
    this.#steps.replaceChildren();
    say('Comparing the package with the chain…');
    // A later release may have another world class, and so derive another address from the seed.
    const bySeed = new AddressBook(`seed/${named.seed}`);

    const outcome = await inTurn(connection, async () => {
      const plan = await planOn(network, world, bySeed.address);
      const cost = `That is ${counted(plan.steps.length, 'step')}, with fees, and the code becomes public there.`;
      if (plan.steps.length > 0 && !(await mayReach(connection, `Migrate ${named.name} to`, cost)))
        return undefined;
      const signer = await migratorOf(connection, plan.address, chosen);
      const usual = await signer.account();
      // An estimate would send each class twice.
      const account =
        network.reach === 'own' ? new QuickAccount(network, usual.address, usual.signer) : usual;
      const why = env ? ": a page does not use the profile's node and account." : '.';
      const list = new StepList(plan, [...plan.notes, `${signer.label} signs${why}`], say, stop);
      this.#steps.replaceChildren(list.root);
      return {
        plan,
        words: await list.follow((options) => migrate(network, account, plan, options)),
      };
    });
    if (connection.choice !== networkChoice()) return;
    if (outcome && !stop.signal.aborted) {
      bySeed.keep(outcome.plan.address);
      await this.#open(connection, outcome.plan.address);
    }
    say(outcome?.words ?? 'Nothing was sent.');
  }

  async #open(connection: Connection, address: string): Promise<void> {
    this.#book.keep(address);
    if (this.#live?.address !== address) {
      this.#live?.close();
      this.#live = new LiveWorld(connection, address, this.#frame);
      this.#body.replaceChildren(this.#live.root);
    }
    await LiveWorld.refreshAll(this.#live);
  }
}
