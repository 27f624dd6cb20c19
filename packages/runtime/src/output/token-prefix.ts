// The digits that start the token of a hole. They have a file of their own so that an escaper can ask whether a value
// holds a token without bringing all of tokens.ts into a bundle.
import { TemplateError } from '../errors/template-error.js';

declare const crypto: { getRandomValues(words: Uint32Array): Uint32Array };

/** Drawing random numbers costs microseconds a call, so they are drawn for 64 renders at a time. */
let random: Uint32Array = new Uint32Array(0);
let used = 0;

/**
 * The digits that start every token in this process. By them, code that has no render at hand can recognise a token.
 */
let commonStart: string | undefined;

export function newTokenPrefix(): string {
  return (commonStart ??= randomDigits(2)) + randomDigits(4);
}

/** Where the first token in a text starts, or -1. */
export function indexOfToken(text: string): number {
  return commonStart === undefined ? -1 : text.indexOf(commonStart);
}

export function changedTooEarly(): TemplateError {
  const reason =
    'a value that holds a stack, super or a streamed section can only be printed as HTML, raw or escaped, since their content is not known ' +
    'until the page is complete. Here it is cut, encoded, or put into a URL, a script or a style. Pass that text as data';
  return new TemplateError('late-output', reason, { stage: 'RuntimeError' });
}

export function randomDigits(words: number): string {
  let digits = '';
  for (let word = 0; word < words; word++) {
    if (used === random.length) [random, used] = [crypto.getRandomValues(new Uint32Array(256)), 0];
    digits += String(random[used++]).padStart(10, '0');
  }
  return digits;
}
