import { setImmediate } from 'node:timers/promises';

/** Promises that a test settles by name. `wait` is for the templates. */
export function gates() {
  const all = new Map();
  const gate = (name) => {
    if (!all.has(name)) {
      const own = {};
      own.promise = new Promise((resolve, reject) => Object.assign(own, { resolve, reject }));
      own.promise.catch(() => {});
      all.set(name, own);
    }
    return all.get(name);
  };
  return {
    wait: (name) => gate(name).promise,
    open: (name, value = '') => (gate(name).resolve(value), setImmediate()),
    fail: (name) => (gate(name).reject(new Error(`${name} failed`)), setImmediate()),
  };
}

/** A stream's text with its markers numbered from 0, and each patch written as `«0:…»`. */
export const readable = (html) =>
  html
    .replace(/<template for="onca-\d+-(\d+)">/g, '«$1:')
    .replace(/<\/template><script data-for=[^]*?<\/script>/g, '»')
    .replace(/<\?start name="onca-\d+-(\d+)">/g, '<?$1>');

/** Gives a function for the next chunk of a Web stream, which is undefined at its end. */
export function chunksOf(stream) {
  const reader = stream.getReader();
  const next = async () => {
    const { value } = await reader.read();
    return value && readable(Buffer.from(value).toString());
  };
  return Object.assign(next, { cancel: () => reader.cancel() });
}
