import { part, toDom } from '../client/dom.ts';
import { element, type View } from '../view/view.ts';
import { search, type Hit } from './query.ts';

const root = part(document, '.cl-search');
const dialog = part(root, 'dialog') as HTMLDialogElement;
const input = part(root, 'input') as HTMLInputElement;
const status = part(root, '[role="status"]');
const list = part(root, 'ul');

function open(): void {
  dialog.showModal();
  input.select();
}

async function update(): Promise<void> {
  const query = input.value.trim();
  const hits = query === '' ? [] : await search(query).catch(() => undefined);
  if (query !== input.value.trim()) return;
  list.replaceChildren(...(hits ?? []).map(hitView).flatMap(toDom));
  if (!hits)
    status.textContent = 'The search index could not be loaded. Check your connection, and reload.';
  else if (query === '') status.textContent = '';
  else status.textContent = hits.length > 0 ? `Results for ${query}` : `Nothing found for ${query}`;
}

function hitView({ url, excerpt, meta }: Hit): View {
  const { body } = new DOMParser().parseFromString(excerpt, 'text/html');
  // The heading is indexed with its section's text, and is shown above that already.
  let surplus = meta.title && body.textContent.startsWith(meta.title) ? meta.title.length : 0;
  surplus += Number(surplus > 0 && body.textContent[surplus] === '.');
  for (const node of body.childNodes) {
    const whole = node.textContent ?? '';
    node.textContent = whole.slice(Math.max(surplus, 0));
    surplus -= whole.length;
  }
  const text = [...body.childNodes].map((node) =>
    node.nodeName === 'MARK'
      ? element('mark', {}, node.textContent ?? '')
      : (node.textContent ?? ''),
  );
  return element(
    'li',
    {},
    element(
      'a',
      { href: url },
      element('strong', {}, meta.title),
      meta.page !== meta.title && element('small', {}, meta.page),
      element('p', {}, ...text),
    ),
  );
}

const opener = part(root, '[data-open]');
opener.addEventListener('click', open);
opener.removeAttribute('disabled');
part(root, '[data-close]').addEventListener('click', () => {
  dialog.close();
});
input.addEventListener('input', () => void update());

addEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key !== 'k' || event.defaultPrevented) return;
  event.preventDefault();
  if (dialog.open) dialog.close();
  else open();
});

dialog.addEventListener('click', ({ target }) => {
  // The dialog itself is hit only through its backdrop.
  if (target === dialog || (target as Element).closest('a')) dialog.close();
});

dialog.addEventListener('keydown', (event) => {
  const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
  const at = stops.findIndex((stop) => stop === document.activeElement);
  if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else if (event.key === 'Enter' && at === 0) stops[1]?.click();
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
});
