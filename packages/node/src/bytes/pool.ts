/** A buffer, with a view for writing several bytes at a time. */
export interface Memory {
  readonly buffer: Buffer<ArrayBuffer>;
  readonly view: DataView;
}

/** A larger buffer is not reused, so that one huge page does not pin its memory. */
const MAX_KEPT_SIZE = 1024 * 1024;
/** More are only needed while that many renders or responses are waiting. */
const MAX_IDLE = 8;

const idle: Memory[] = [];

export function allocate(size: number): Memory {
  const buffer = Buffer.allocUnsafeSlow(size);
  return { buffer, view: new DataView(buffer.buffer) };
}

/** Memory that nobody else has, until it is given back. What never is goes to the garbage collector. */
export function borrow(sizeIfNew: number): Memory {
  return idle.pop() ?? allocate(sizeIfNew);
}

export function giveBack(memory: Memory): void {
  if (memory.buffer.length <= MAX_KEPT_SIZE && idle.length < MAX_IDLE) idle.push(memory);
}
