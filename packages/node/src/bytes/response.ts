import type { Socket } from 'node:net';

/** The parts of `node:http`'s `ServerResponse` that are used, so that these types need no `@types/node`. */
export interface HttpResponse {
  readonly headersSent: boolean;
  readonly statusCode: number;
  hasHeader(name: string): boolean;
  setHeader(name: string, value: string | number): unknown;
  write(chunk: Uint8Array): unknown;
  end(chunk: Uint8Array | string): unknown;
  end(chunk: string, encoding: 'latin1'): unknown;
  once(event: 'finish', listener: () => void): unknown;
}

const originalMethods = new WeakMap<object, boolean>();

/**
 * Whether bytes that end this response go straight to the kernel or to TLS, so that `finish` is the end of their use.
 * A wrapper or a socket written in JavaScript may keep them. A response that waits behind another would pin a buffer.
 */
export function isPlainResponse(response: HttpResponse): boolean {
  try {
    return writesStraightToSocket(response);
  } catch {
    // A response that refuses to be looked into, as the socket of HTTP/2 does, gets a copy.
    return false;
  }
}

function writesStraightToSocket(response: HttpResponse): boolean {
  const { write, end } = response as { write: unknown; end: unknown };
  if (!isOriginalMethod(write) || !isOriginalMethod(end)) return false;
  const { socket } = response as { socket?: Socket | null };
  const { prototype } = (sockets ??= process.getBuiltinModule('node:net').Socket);
  return (
    socket instanceof sockets &&
    socket.write === prototype.write &&
    socket._write === prototype._write &&
    socket._writev === prototype._writev &&
    socket.writableLength === 0
  );
}

/** Loaded late, since a program that only renders never needs it. */
let sockets: typeof Socket | undefined;

/** Recognises Node's own `write` and `end` by their source, since the prototype may have been patched before we were loaded. If Node's changes, bytes are copied. */
function isOriginalMethod(method: unknown): boolean {
  if (typeof method !== 'function') return false;
  let isOwn = originalMethods.get(method);
  if (isOwn === undefined)
    originalMethods.set(method, (isOwn = /\bwrite_\(this, chunk/.test(Function.prototype.toString.call(method))));
  return isOwn;
}
