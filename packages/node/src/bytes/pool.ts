import { Writer } from './writer.js';

/** A larger buffer is not reused, so that one huge page does not pin its memory. */
const MAX_KEPT_SIZE = 1024 * 1024;
/** More are only needed while that many responses wait for slow readers. */
const MAX_IDLE = 8;

const idle: Writer[] = [];

/** A writer that nobody else has, until it is given back. One that never is goes to the garbage collector. */
export function borrowWriter(): Writer {
  return idle.pop() ?? new Writer();
}

export function giveBack(writer: Writer): void {
  writer.hasSurrogates = false;
  if (writer.buffer.length <= MAX_KEPT_SIZE && idle.length < MAX_IDLE) idle.push(writer);
}
