declare const console: { warn(message: string): void };

const given = /* @__PURE__ */ new Set<string>();

/**
 * Prints a warning, unless this process has printed one with the same key. Keys are kept for ever, so a key must never
 * depend on a request.
 */
export function warnOnce(message: string, key = message): void {
  if (!given.has(key)) console.warn(message);
  given.add(key);
}
