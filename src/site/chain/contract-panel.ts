import { RpcError } from 'starknet';
import { FELT, hex, parseInteger } from '../../starknet/abi/notation.ts';
import type { BuiltClass } from '../../starknet/built-class.ts';
import { findContract, type DeployedContract } from '../../starknet/interact.ts';
import { storageNames } from '../../starknet/storage-changes.ts';
import type { AddressBook } from '../client/address-book.ts';
import { ask } from '../client/ask.ts';
import { create, toDom } from '../client/dom.ts';
import { networkChoice } from '../client/network-choice.ts';
import { element } from '../view/view.ts';
import type { Connection } from './connection.ts';
import { DeployForm } from './deploy-form.ts';
import { functionForm } from './function-form.ts';
import { PanelFrame } from './panel-frame.ts';

export interface PanelOptions {
  /** Without one, the panel forgets its contract at a reload. */
  book?: AddressBook;
  /** Those of the code as it now reads. Gives nothing, having said why, if there are none. */
  classes?(): Promise<BuiltClass[] | undefined>;
  /** The author's `deploy="…"`. */
  suggested?: string;
  /** The contract's source, in which to look for the names of its storage. */
  code?(): string;
  /** Addresses at which the book's own deployment of this contract may stand. */
  recorded?(chainId: string): Promise<string[]>;
}

const ADDRESS = { ...FELT, max: 2n ** 251n - 1n, look: 'address' } as const;

/** Deploys a contract, or opens one by its address, and offers a form for each of its functions. */
export class ContractPanel {
  readonly #frame: PanelFrame = new PanelFrame('Contract', this);
  readonly root = this.#frame.root;
  readonly #options: PanelOptions;
  readonly #deploying = create('div');
  readonly #deployed = create('div');
  #deployForms: DeployForm[] = [];

  constructor(options: PanelOptions) {
    this.#options = options;
    this.root.append(this.#deploying, this.#deployed);
  }

  clear(): void {
    this.#deployForms = [];
    this.#deploying.replaceChildren();
    this.#deployed.replaceChildren();
    this.#frame.clear();
  }

  /** Deploys at once if there is one contract, and its constructor's arguments are known. */
  async deploy(): Promise<void> {
    const classes = await this.#options.classes?.();
    if (!classes) return;
    await this.#frame.connected(async (connection) => {
      this.#deployForms = classes.map((built) => {
        const kept = this.#deployForms.find((one) => one.fits(built));
        return kept ?? this.#deployForm(built, connection);
      });
      this.#deploying.replaceChildren(...this.#deployForms.map(({ form }) => form.root));
      this.#frame.say('');
      const [first, second] = this.#deployForms;
      first?.form.root.scrollIntoView({ block: 'nearest' });
      if (first?.isFilled && !second) await first.form.submit();
      else this.#deploying.querySelector<HTMLElement>('input, textarea, select, button')?.focus();
    });
  }

  open(address: string): Promise<void> {
    return this.#frame.connected(async (connection) => {
      this.#frame.say('Reading the contract…');
      this.#show(await findContract(connection.network.provider, address), connection);
    });
  }

  async askForAddress(): Promise<void> {
    const parse = (text: string): string => hex(parseInteger(text, ADDRESS, 'An address'));
    const problem = (text: string): string | undefined => {
      try {
        return void parse(text);
      } catch (error) {
        return (error as Error).message;
      }
    };
    const field = { label: 'Address', value: this.#options.book?.address ?? '', problem };
    const text = await ask({ title: 'Open a deployed contract', verb: 'Open', field });
    if (text !== undefined) await this.open(parse(text));
  }

  /** Opens the contract that it last had on this network, or else the book's own. */
  async restore(): Promise<void> {
    const { book } = this.#options;
    const last = book?.address;
    if (!last && !(networkChoice().url && this.#options.recorded)) return;
    await this.#frame.connected(async (connection) => {
      const { provider, chainId } = connection.network;
      const recorded = (await this.#options.recorded?.(chainId)) ?? [];
      for (const address of [...(last ? [last] : []), ...recorded]) {
        const found = await findContract(provider, address).catch((error: unknown) => {
          if (!(error instanceof RpcError && error.isType('CONTRACT_NOT_FOUND'))) throw error;
        });
        // The reader may have deployed another meanwhile.
        if (this.#deployForms.length > 0) return;
        if (!found) continue;
        this.#show(found, connection);
        return;
      }
      if (this.#frame.connection !== connection) return;
      book?.keep(undefined);
      this.clear();
    });
  }

  #deployForm(built: BuiltClass, connection: Connection): DeployForm {
    return new DeployForm(built, {
      connection,
      addresses: this.#frame.addresses,
      suggested: this.#options.suggested,
      signer: this.#frame.signer,
      classes: async () => this.#options.classes?.(),
      onOutgrown: () => void this.deploy(),
      onDeployed: (contract) => {
        const { top, bottom } = this.root.getBoundingClientRect();
        this.#show(contract, connection);
        // Unless the reader has scrolled away meanwhile.
        if (top < innerHeight && bottom > 0)
          this.#deployed.children[1]?.scrollIntoView({ block: 'nearest' });
      },
    });
  }

  #show(contract: DeployedContract, connection: Connection): void {
    if (connection.choice !== networkChoice()) return;
    const isKept = this.#options.book?.keep(contract.address) ?? true;
    this.#frame.say(
      isKept ? '' : "Your browser's storage is full or blocked, so copy the address to keep it.",
    );
    const { functions } = contract.abi;
    const forms = functions.map((target) =>
      functionForm(
        {
          connection,
          contract,
          addresses: this.#frame.addresses,
          signer: this.#frame.signer,
          storageNames: () => storageNames(this.#options.code?.() ?? ''),
          onSent() {
            for (const [i, form] of forms.entries()) if (functions[i]?.isView) form.markStale();
          },
        },
        target,
      ),
    );
    const heading = element(
      'p',
      { class: 'cl-address' },
      'Contract ',
      element('code', {}, contract.address),
      functions.length === 0 && ' has no functions to call.',
    );
    this.#deployed.replaceChildren(...toDom(heading), ...forms.map(({ root }) => root));
  }
}
