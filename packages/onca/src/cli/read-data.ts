import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decode, TemplateError } from '@onca/node';
import { UsageError } from './command.js';

/** The JSON in a file, or for `-` on standard input. */
export async function readData(path: string, encoding: string): Promise<unknown> {
  const filename = path === '-' ? '<stdin>' : path;
  const source = decode(path === '-' ? await buffer(process.stdin) : readFile(path), encoding, filename);
  try {
    return JSON.parse(source);
  } catch (cause) {
    const offset = errorOffset(source);
    const found = offset < source.length ? JSON.stringify(String.fromCodePoint(source.codePointAt(offset)!)) : 'end';
    const reason = `the data is not valid JSON: unexpected ${found}${hintFor(source, offset)}`;
    throw new TemplateError('syntax', reason, { cause, place: { filename, source, offset } });
  }
}

function readFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(`--data ${path} cannot be read: ${(error as Error).message}`);
  }
}

/** V8 gives no position for some errors, so this finds the longest start of the text that could still become JSON. */
function errorOffset(source: string): number {
  let low = 0;
  let high = source.length;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (couldContinue(source.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as Error;
    return (
      message.startsWith('Unexpected end') ||
      Number(/at position (\d+)(?: \(.*\))?$/.exec(message)?.[1]) >= start.length
    );
  }
}

function hintFor(source: string, offset: number): string {
  const found = source.charAt(offset);
  if (/[}\]]/.test(found) && source.slice(0, offset).trimEnd().endsWith(',')) return '. No comma may stand before it';
  if (/['‘’“”]/.test(found)) return '. Strings need straight double quotes';
  return found === '/' ? '. JSON has no comments' : '';
}
