import { parseArgs } from 'node:util';
import { enclosingPackage } from '../hosts/node/read-source.ts';
import { limitsProblem, resolveLimits } from '../toolchain/limits.ts';
import { suggest } from '../toolchain/text/suggest.ts';
import {
  EDITIONS,
  type CheckOptions,
  type Edition,
  type RunOptions,
  type TestOptions,
} from '../toolchain/toolchain.ts';

const FLAGS = {
  args: { type: 'string' },
  executable: { type: 'string' },
  'include-ignored': { type: 'boolean' },
  test: { type: 'boolean' },
  out: { type: 'string' },
  check: { type: 'boolean' },
  gas: { type: 'string' },
  timeout: { type: 'string' },
  edition: { type: 'string' },
  features: { type: 'string' },
  'all-features': { type: 'boolean' },
  'no-default-features': { type: 'boolean' },
  github: { type: 'boolean' },
  port: { type: 'string' },
  profile: { type: 'string' },
  rpc: { type: 'string' },
  'account-address': { type: 'string' },
  'private-key': { type: 'string' },
  json: { type: 'boolean' },
} as const;

type Flag = keyof typeof FLAGS;

const FEATURES: Flag[] = ['features', 'all-features', 'no-default-features'];
const COMPILING: Flag[] = ['edition', ...FEATURES];
const SIGNING: Flag[] = ['profile', 'rpc', 'account-address', 'private-key'];

const COMMANDS = {
  run: { flags: ['args', 'executable', 'gas', 'timeout', ...COMPILING], operands: 1 },
  test: { flags: ['include-ignored', 'gas', 'timeout', ...COMPILING], operands: 2 },
  check: { flags: ['test', ...COMPILING], operands: 1 },
  build: { flags: ['out', ...COMPILING], operands: 1 },
  fmt: { flags: ['check'], operands: 1 },
  expand: { flags: COMPILING, operands: 1 },
  verify: { flags: ['github'], operands: Infinity },
  script: { flags: [], operands: 1 },
  node: { flags: ['port'], operands: 0 },
  book: { flags: ['port'], operands: 0 },
  'dojo plan': { flags: ['profile', 'rpc', ...FEATURES], operands: 1 },
  'dojo migrate': { flags: [...SIGNING, ...FEATURES], operands: 1 },
  'dojo inspect': { flags: ['profile', 'rpc', ...FEATURES], operands: 1 },
  'dojo execute': { flags: SIGNING, operands: Infinity },
} satisfies Record<string, { flags: Flag[]; operands: number }>;

/** The command line is at fault, and not the program. */
export class WrongCall extends Error {}

export interface Call {
  command: keyof typeof COMMANDS;
  paths: [string, ...string[]];
  options: RunOptions & TestOptions & CheckOptions;
  edition?: Edition;
  out?: string;
  port?: string;
  checkOnly: boolean;
  annotates: boolean;
  dojo: { profile?: string; rpc?: string; accountAddress?: string; privateKey?: string };
}

export function isDojoCommand(
  command: Call['command'],
): command is Extract<Call['command'], `dojo ${string}`> {
  return command.startsWith('dojo ');
}

export function parseCall(argv: string[]): Call {
  // Strict parsing would refuse `--args "-1"`, and its messages offer no fix.
  const { tokens } = parseArgs({ args: argv, options: FLAGS, strict: false, tokens: true });
  const words = tokens.flatMap((t) => (t.kind === 'positional' ? [t.value] : []));
  const name = words.splice(0, words[0] === 'dojo' ? 2 : 1).join(' ');
  const [given, ...rest] = words;
  if (name === '') throw new WrongCall('Give a command.');
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new WrongCall(`There is no command ${name}. ${suggest(name, Object.keys(COMMANDS))}`);
  }
  const command = name as Call['command'];

  const allowed: Flag[] = [...COMMANDS[command].flags, 'json'];
  const flags = new Map<Flag, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = allowed.find((one) => one === token.name);
    if (!flag) {
      const choices = allowed.map((one) => `--${one}`);
      throw new WrongCall(
        `${name} has no option ${token.rawName}. ${suggest(token.rawName, choices)}`,
      );
    }
    const value = !token.inlineValue && token.value?.startsWith('--') ? undefined : token.value;
    if ((FLAGS[flag].type === 'string') !== (value !== undefined)) {
      throw new WrongCall(`--${flag} ${value === undefined ? 'needs a' : 'takes no'} value.`);
    }
    flags.set(flag, value);
  }

  const first = given ?? defaultPath(command);
  if (first === undefined) throw new WrongCall(`${name} needs a path.`);
  const surplus = [given, ...rest][COMMANDS[command].operands];
  if (surplus !== undefined) {
    const hint = command === 'run' ? ' Give a program its arguments with --args "…".' : '';
    throw new WrongCall(`${name} has no use for ${surplus}.${hint}`);
  }

  const limits = { gas: readNumber(flags, 'gas'), runSeconds: readNumber(flags, 'timeout') };
  const problem = limitsProblem(resolveLimits(limits));
  if (problem) throw new WrongCall(problem);
  return {
    command,
    paths: [first, ...rest],
    edition: readEdition(flags.get('edition')),
    out: flags.get('out'),
    port: flags.get('port'),
    annotates: flags.has('github'),
    checkOnly: flags.has('check'),
    dojo: {
      profile: readProfileName(flags.get('profile')),
      rpc: flags.get('rpc'),
      accountAddress: flags.get('account-address'),
      privateKey: flags.get('private-key'),
    },
    options: {
      limits,
      args: flags.get('args'),
      executable: flags.get('executable'),
      filter: rest[0],
      includeIgnored: flags.has('include-ignored'),
      tests: flags.has('test') || undefined,
      features: flags.get('features')?.match(/[^\s,]+/g) ?? [],
      allFeatures: flags.has('all-features'),
      noDefaultFeatures: flags.has('no-default-features'),
    },
  };
}

function defaultPath(command: Call['command']): string | undefined {
  if (command === 'node' || command === 'book') return '.';
  return command === 'verify' || command === 'script' ? undefined : enclosingPackage();
}

function readNumber(flags: Map<Flag, string | undefined>, flag: Flag): number | undefined {
  const text = flags.get(flag);
  if (text === undefined) return undefined;
  const value = Number(text.replaceAll('_', ''));
  if (value > 0) return value;
  throw new WrongCall(`--${flag} needs a number above 0, not "${text}".`);
}

function readProfileName(text: string | undefined): string | undefined {
  if (text === undefined || /^[\w-]+$/.test(text)) return text;
  throw new WrongCall(`--profile needs a name such as dev, for dojo_dev.toml, and not "${text}".`);
}

function readEdition(text: string | undefined): Edition | undefined {
  const edition = EDITIONS.find((one) => one === text);
  if (text === undefined || edition) return edition;
  throw new WrongCall(`There is no edition ${text}. ${suggest(text, EDITIONS)}`);
}
