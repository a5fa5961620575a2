// The origin's private file system reads straight into WebAssembly memory, in less than half the
// time that Cache Storage takes.

const FOLDER = 'cairo-live';
const HEADER_BYTES = 8;
/** A tab that holds a file for longer is busy with a program, and a cold start is quicker. */
const LOCK_WAIT_MS = 2000;
/** Another site on this origin may use another engine, so its files are not removed at once. */
const KEEP_OTHERS_MS = 24 * 3_600_000;

/** What TypeScript declares only for workers, and so not beside the DOM. */
interface SyncAccess {
  read(into: Uint8Array, options: { at: number }): number;
  write(from: Uint8Array, options: { at: number }): number;
  truncate(size: number): void;
  close(): void;
}

interface SyncFile {
  createSyncAccessHandle(): Promise<SyncAccess>;
}

/** The unpacked module and the warm image of one engine: each its length, then its bytes. */
export class EngineStore {
  readonly #engineId: string;

  constructor(engineId: string) {
    this.#engineId = engineId;
  }

  /** Reads a file into the place that `roomFor` gives, and returns that if the file was whole. */
  read<Room extends Uint8Array>(
    kind: 'module' | 'image',
    roomFor: (bytes: number) => Room,
  ): Promise<Room | undefined> {
    return this.#use(kind, (file) => {
      const header = new Float64Array(1);
      file.read(new Uint8Array(header.buffer), { at: 0 });
      const [bytes = 0] = header;
      if (bytes === 0) return undefined;
      const room = roomFor(bytes);
      return file.read(room, { at: HEADER_BYTES }) === bytes ? room : undefined;
    });
  }

  /** Asks for the content only when it can write it at once, and writes nothing if given none. */
  async write(kind: 'module' | 'image', content: () => Uint8Array | undefined): Promise<void> {
    await this.#use(kind, (file) => {
      const bytes = content();
      if (!bytes) return;
      // The length goes in last, so that a write that is cut short leaves no file to trust.
      file.truncate(0);
      file.write(bytes, { at: HEADER_BYTES });
      file.write(new Uint8Array(Float64Array.of(bytes.length).buffer), { at: 0 });
    });
    const folder = await openFolder();
    for await (const entry of folder.values()) {
      if (entry.kind !== 'file' || entry.name.startsWith(this.#engineId)) continue;
      const age = Date.now() - (await ask(entry, (at) => at.getFile())).lastModified;
      if (age > KEEP_OTHERS_MS) await ask(folder, (at) => at.removeEntry(entry.name));
    }
  }

  /** A file can be open in one tab only, so the others wait their turn. */
  async #use<Value>(kind: string, use: (file: SyncAccess) => Value): Promise<Value> {
    const name = `${this.#engineId}.${kind}`;
    const options = { signal: AbortSignal.timeout(LOCK_WAIT_MS) };
    return navigator.locks.request(`${FOLDER}/${name}`, options, async () => {
      const handle = await ask(await openFolder(), (at) =>
        at.getFileHandle(name, { create: true }),
      );
      const file = await ask(handle as unknown as SyncFile, (at) => at.createSyncAccessHandle());
      try {
        return use(file);
      } finally {
        file.close();
      }
    });
  }
}

async function openFolder(): Promise<FileSystemDirectoryHandle> {
  const root = await navigator.storage.getDirectory();
  return ask(root, (at) => at.getDirectoryHandle(FOLDER, { create: true }));
}

const asked = new Set<object>();

/** Chromium never answers a call on a handle that is collected meanwhile, so this holds it. */
function ask<Handle extends object, Value>(
  handle: Handle,
  call: (handle: Handle) => Promise<Value>,
): Promise<Value> {
  asked.add(handle);
  return call(handle).finally(() => asked.delete(handle));
}
