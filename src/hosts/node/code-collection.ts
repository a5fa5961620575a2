/**
 * Call before ending a thread that ran WebAssembly. V8 13 (Node 24) shares the wrappers of imports
 * between threads. If it frees an ended thread's just as the next thread asks for them, it frees
 * them twice and aborts the process. Kept, they cost little. This can go with Node 24.
 */
export function stopCollectingWasmCode(): void {
  if (!process.versions.v8.startsWith('13.')) return;
  // Not sooner: once a flag has changed, Node's own modules load without their code cache.
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-wasm-code-gc');
}
