import { DEFAULT_LIMITS, formatCount } from '../toolchain/limits.ts';
import { DEFAULT_EDITION } from '../toolchain/toolchain.ts';

export const USAGE = `Usage: cairo-live COMMAND [OPTIONS]

  run PATH                 Compile and run main, or the #[executable] function
    --args "1 2"           Its arguments
    --executable NAME      Which one, where there are several
  test PATH [FILTER]       Run the tests whose path contains FILTER
    --include-ignored      Run #[ignore] tests too
  check PATH               Report errors and warnings
    --test                 In a package's tests too
  build PATH               Write each contract's Sierra and CASM class
    --out DIR              Where to (default: target/dev/)
  fmt PATH                 Format in place, or print if PATH is -
    --check                Change nothing, and fail if something would change
  expand PATH              Print the code after macros
  verify FILE_OR_FOLDER…   Check the examples in Markdown and MDX
    --github               Also print each failure as an annotation for GitHub Actions
  node                     Serve a Starknet of your own on loopback, and list its accounts
    --port N               Where (default: 5050; 0 for any free port)
  book                     Serve the book on loopback
    --port N               Where (default: 4321; 0 for any free port)
  script FILE              Run a starknet.js script on a new chain, with its package's classes
  dojo plan PATH           Check a Dojo profile against its package, and list the steps
  dojo migrate PATH        Carry them out, and write manifest_<profile>.json
  dojo inspect PATH        Compare the package with its world, and list the world's entities
  dojo execute PATH TAG FUNCTION [CALLDATA…]
                           Call a system
    --profile NAME         Read dojo_NAME.toml (default: dev)
    --rpc URL              The node, in place of the profile's
    --account-address A    Who signs, in place of the profile's account
    --private-key K        Its key; DOJO_PRIVATE_KEY keeps it out of the shell's history

PATH is a .cairo file, a folder with a Scarb.toml, or - for standard input.
Inside a package, it may be left out.

For run and test:
  --gas N                  Gas for the run, or for each test (default: ${formatCount(DEFAULT_LIMITS.gas)})
  --timeout SECONDS        Time for the same, once compiled (default: ${DEFAULT_LIMITS.runSeconds})

For run, test, check, build and expand:
  --edition EDITION        The edition of a single file (default: ${DEFAULT_EDITION})
  --features a,b           A package's features; also --all-features, --no-default-features

For all:
  --json                   Print one JSON object
  --help, --version

Exit status: 0 for success, 1 if the program or document is at fault, 2 for a wrong call.
`;
