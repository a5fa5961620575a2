/** A file beside the manifest. The compiler is packed with xz, and the others with gzip. */
export interface EngineAsset {
  file: string;
  sha256: string;
  bytes: number;
}

/** `public/engine/manifest.json`, as `npm run engine:build` writes it. */
export interface EngineManifest {
  cairo: string;
  rust: string;
  sourceHash: string;
  /** The stack fills this much at the start of the module's memory. */
  stackBytes: number;
  compiler: EngineAsset;
  corelib: EngineAsset;
  /** The chain module is built apart from the compiler, which `rust` and `sourceHash` describe. */
  chainRust: string;
  chainSourceHash: string;
  chain: EngineAsset;
  genesis: EngineAsset;
}

/** Names one build of the engine, for whatever is cached from it. */
export function engineId({ compiler, corelib }: EngineManifest): string {
  return compiler.sha256.slice(0, 12) + corelib.sha256.slice(0, 12);
}
