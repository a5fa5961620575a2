import { strToU8, zipSync } from 'fflate';
import { maskCommentsAndLiterals } from '../../toolchain/text/mask.ts';
import type { Project } from './project.ts';

/** The package in a folder of its name, as Scarb builds it. */
export function zipOf({ name, root, files }: Project): File {
  const folder = name.replace(/[^\w-]+/g, '_');
  const library = `${root && `${root}/`}src/lib.cairo`;
  const entries = Object.entries(files).map(
    ([path, text]) =>
      [
        `${folder}/${forWindows(path)}`,
        strToU8(path === library ? gateTests(text) : text),
      ] as const,
  );
  const bytes = zipSync(Object.fromEntries(entries));
  return new File([bytes], `${folder}.zip`, { type: 'application/zip' });
}

/** Windows drops a name's last spaces, and so would take `.. ` for the folder above. */
function forWindows(path: string): string {
  return path.replace(/(?<=^|\/)[. ]+(?=\/|$)/g, (name) => `_${name}_`);
}

/** The book lets a `#[test]` stand beside `main`. `scarb build` refuses one outside `cfg(test)`. */
function gateTests(text: string): string {
  const code = maskCommentsAndLiterals(text);
  const attributes = [...code.matchAll(/^(?:#\[.*\]\s*)+/gm)];
  const strays = attributes.filter(([all]) => /#\[test\]/.test(all) && !/cfg\(test\)/.test(all));
  return strays.reduceRight(
    (gated, { index }) => `${gated.slice(0, index)}#[cfg(test)]\n${gated.slice(index)}`,
    text,
  );
}
