export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function row(...cells: string[]): void {
  console.log(cells.map((cell, i) => (i === 0 ? cell.padEnd(34) : cell.padStart(12))).join(''));
}

export const ms = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;
export const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

/** A line for two figures, of which ours should be `target` times the smaller. */
export function ratioRow(
  title: string,
  [ours, theirs]: [number, number],
  show: (figure: number) => string,
  target: number,
): void {
  const ratio = theirs / ours;
  const digits = ratio < 10 ? 2 : 0;
  row(
    title,
    show(ours),
    show(theirs),
    `${ratio.toFixed(digits)}x`,
    `${target}x`,
    verdict(ratio >= target),
  );
}
