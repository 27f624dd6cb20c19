/** JSON that can stand in a script element, and once escaped in an attribute. */
export function json(value: unknown, indent?: number | string): string {
  const text = JSON.stringify(value, null, indent) as string | undefined;
  return withoutMarkup(text ?? 'null');
}

/** In JSON these characters only occur within strings, where an escape means the same. */
export function withoutMarkup(text: string): string {
  return text.replace(/[<>&'\u2028\u2029]/g, toUnicodeEscape);
}

export function toUnicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
