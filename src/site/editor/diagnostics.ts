import {
  forEachDiagnostic,
  nextDiagnostic,
  type Diagnostic as LintDiagnostic,
} from '@codemirror/lint';
import type { Text as Doc } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import reference from 'virtual:cairo-live/reference';
import type { Diagnostic } from '../../toolchain/result.ts';
import { indexOfColumn } from '../../toolchain/text/positions.ts';
import { announce } from '../client/announce.ts';
import { toDom } from '../client/dom.ts';
import { hintView } from '../view/reference.ts';
import { element } from '../view/view.ts';

/** Selects the next error or warning, and has a screen reader say it. */
export function goToNextDiagnostic(view: EditorView): boolean {
  nextDiagnostic(view);
  const here: string[] = [];
  forEachDiagnostic(view.state, ({ message }, from) => {
    if (from === view.state.selection.main.from) here.push(message);
  });
  announce(here.join(' ') || 'No errors are known.');
  return true;
}

export function toLintDiagnostic(doc: Doc, diagnostic: Diagnostic): LintDiagnostic {
  const offset = (line: number, column: number): number => {
    if (line > doc.lines) return doc.length;
    const { from, text } = doc.line(line);
    return from + indexOfColumn(text, column);
  };
  const { severity, code, message, notes = [], hint } = diagnostic;
  const from = offset(diagnostic.line, diagnostic.column);
  const to = offset(diagnostic.endLine, diagnostic.endColumn);
  const words = [message, ...notes.map((note) => `Note: ${note.message}`)].join('\n');
  const entry = reference.errors[code ?? ''];
  const parts = [
    words,
    ...(hint ? ['\nHint: ', ...hintView(hint, reference)] : []),
    ...(entry
      ? ['\n', element('a', { href: entry }, `What ${code ?? ''} means, and its fix`)]
      : []),
  ];
  return {
    // Something missing has no width, and is shown on the character before it.
    from: from === to && from > doc.lineAt(from).from ? from - 1 : from,
    to,
    severity,
    source: entry ? undefined : code,
    message: hint ? `${words}\nHint: ${hint}` : words,
    renderMessage: () => toDom(element('span', {}, ...parts))[0] ?? new Text(words),
  };
}
