/** Node's `Buffer`, written so that the public types also check in a project without `@types/node`. */
export type NodeBuffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } } ? Made : Uint8Array;
