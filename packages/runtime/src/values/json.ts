/** JSON that can stand in a script element, and once escaped in an attribute. */
export function json(value: unknown, indent?: number | string): string {
  return withoutMarkup(stringify(value, indent) ?? 'null');
}

/** Gives undefined for a value that JSON cannot express, such as a function. */
function stringify(value: unknown, indent: number | string | undefined): string | undefined {
  try {
    return JSON.stringify(value, null, indent);
  } catch (error) {
    // A replacer makes `stringify` several times as slow, so it is only used where a BigInt needs it.
    if (!/BigInt/i.test(String(error))) throw error;
    return JSON.stringify(value, withoutBigInt, indent);
  }
}

/** Turns a BigInt into a number where no digit is lost, and otherwise into a string, which a script does not round. */
function withoutBigInt(_key: string, value: unknown): unknown {
  if (typeof value !== 'bigint') return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** In JSON these characters only occur within strings, where an escape means the same. */
export function withoutMarkup(text: string): string {
  return text.replace(/[<>&'\u2028\u2029]/g, toUnicodeEscape);
}

export function toUnicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
