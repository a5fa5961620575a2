/** Programs that both compilers accept. Each edit changes the number that one prints. */
export const PROGRAMS = {
  'one line': (n: number): string => `fn main() { println!("answer {}", ${n}_u32); }`,
  option: (n: number): string => `
fn half(n: u32) -> Option<u32> {
    if n % 2 == 0 { Option::Some(n / 2) } else { Option::None }
}
fn main() {
    match half(${2 * n}) {
        Option::Some(value) => println!("answer {}", value),
        Option::None => println!("odd"),
    }
}`,
  'struct and loop': (n: number): string => `
#[derive(Drop)]
struct Basket { prices: Array<u32> }
fn total(basket: @Basket) -> u32 {
    let mut sum = 0;
    let mut i = 0;
    while i < basket.prices.len() { sum += *basket.prices.at(i); i += 1; };
    sum
}
fn main() {
    let basket = Basket { prices: array![${n}, 20, 30] };
    println!("answer {}", total(@basket) - 50);
}`,
};

export type ProgramName = keyof typeof PROGRAMS;

export const LOOP = (n: number): string => `
fn main() {
    let mut sum: u64 = ${n};
    let mut i: u64 = 0;
    while i < 200000 { sum += i; i += 1; };
    println!("answer {}", sum - 19999900000);
}`;

export const TESTED = (n: number): string => `
fn double(n: u32) -> u32 { n * 2 }
#[test]
fn doubles() { assert_eq!(double(${n}), ${2 * n}); }
#[test]
fn prints() { println!("answer {}", double(${n}) / 2); }`;

export const ENDLESS = {
  'printing loop': 'fn main() { loop { println!("on"); } }',
  'silent loop': 'fn main() { loop {} }',
  recursion: 'fn down(n: u64) -> u64 { down(n + 1) + 1 }\nfn main() { down(0); }',
};

/** A timing counts only if the edit's own answer came back. */
export function requireAnswer(output: string, n: number): void {
  if (!new RegExp(`answer ${n}\\b`).test(output)) {
    throw new Error(`Expected "answer ${n}", and got: ${output}`);
  }
}

/** In milliseconds: from the start of the process or page to the first answer, then each edit. */
export interface Timings {
  first: number;
  edits: number[];
}

export const PEER_GAS = 500_000_000;
