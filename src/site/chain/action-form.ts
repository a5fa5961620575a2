import type { Value } from '../../starknet/abi/codec.ts';
import { explainFailure, type Explanation } from '../../starknet/failure.ts';
import { announce } from '../client/announce.ts';
import { part, passFocus, toDom } from '../client/dom.ts';
import { element, type View } from '../view/view.ts';
import type { Field } from './fields.ts';

/** A label and what stands beside it, in an action's outcome. */
export type Fact = [label: string, ...values: View<Node>[]];

export interface ActionOptions {
  name: string;
  /** Such as `-> u64`. */
  suffix?: string;
  verb: string;
  fields: Field<Value[]>;
  perform(values: Value[], form: ActionForm): Promise<void>;
}

/** One function's form, with what it last did, and the code that did it. */
export class ActionForm {
  readonly root: HTMLFormElement;
  readonly #options: ActionOptions;
  #isBusy = false;

  constructor(options: ActionOptions) {
    const { name, suffix, verb, fields } = options;
    this.#options = options;
    const view = element<Node>(
      'form',
      { class: 'cl-function', 'aria-label': name },
      element(
        'div',
        { class: 'cl-heading' },
        element('code', {}, element('strong', {}, name), suffix && ` ${suffix}`),
        element('button', { class: 'cl-action' }, verb),
      ),
      fields.view,
      element(
        'div',
        { class: 'cl-outcome' },
        element('div', { 'aria-live': 'polite' }),
        element('div', {}),
      ),
    );
    [this.root] = toDom(view) as [HTMLFormElement];
    this.root.addEventListener('submit', (event) => {
      event.preventDefault();
      void this.submit();
    });
  }

  async submit(): Promise<void> {
    const values = this.#options.fields.read();
    if (values) return this.attempt(() => this.#options.perform(values, this));
    const invalid = this.root.querySelector<HTMLElement>('[aria-invalid=true]');
    // A field's problem is read out as the focus comes to it, and so not if it is there already.
    if (invalid !== document.activeElement) invalid?.focus();
    else announce(this.root.querySelector('.cl-fields .cl-problem:not(:empty)')?.textContent ?? '');
  }

  /** Does one thing at a time, and shows why if it fails. */
  async attempt(work: () => Promise<void>): Promise<void> {
    if (this.#isBusy) return;
    this.#setBusy(true);
    try {
      await work();
    } catch (error) {
      this.show(failureView(explainFailure(error)));
    } finally {
      this.#setBusy(false);
    }
  }

  readonly say = (words: string): void => {
    this.show(element('p', {}, words));
  };

  show(...views: View<Node>[]): void {
    const outcome = part(this.root, '[aria-live]');
    passFocus(outcome, part(this.root, '.cl-heading button'));
    outcome.replaceChildren(...views.flatMap(toDom));
  }

  showCode(code: string): void {
    const figure = element(
      'figure',
      {},
      element('figcaption', {}, 'starknet.js'),
      element('pre', { tabindex: '0' }, element('code', {}, code)),
    );
    part(this.root, '.cl-outcome > :last-child').replaceChildren(...toDom(figure));
  }

  /** Dims a reading that a transaction may have outdated. */
  markStale(): void {
    this.root.classList.add('cl-outdated');
  }

  #setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy;
    this.root.classList.remove('cl-outdated');
    // Not `disabled`, which would take the keyboard's place away.
    part(this.root, '.cl-heading button').ariaDisabled = String(isBusy);
  }
}

export function factsView(facts: (Fact | false | undefined)[]): View<Node> {
  const rows = facts.flatMap((fact) => {
    const [label, ...values] = fact || [];
    if (values.length === 0) return [];
    return [element('dt', {}, label), ...values.map((value) => element<Node>('dd', {}, value))];
  });
  return element<Node>('dl', {}, ...rows);
}

export function failureView({ words, detail }: Explanation): View {
  return element(
    'div',
    {},
    element('p', { class: 'cl-problem' }, words),
    detail &&
      element(
        'details',
        {},
        element('summary', {}, 'What the node said'),
        element('pre', { tabindex: '0' }, detail.slice(0, 20_000)),
      ),
  );
}
