import { part } from '../client/dom.ts';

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
  const find = async (): Promise<Node[]> => (await import('./hits.ts')).findHits(query);
  const hits = query === '' ? [] : await find().catch(() => undefined);
  if (query !== input.value.trim()) return;
  list.replaceChildren(...(hits ?? []));
  if (!hits)
    status.textContent = 'The search index could not be loaded. Check your connection, and reload.';
  else if (query === '') status.textContent = '';
  else status.textContent = hits.length > 0 ? `Results for ${query}` : `Nothing found for ${query}`;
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
