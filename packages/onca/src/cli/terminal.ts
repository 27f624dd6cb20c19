import { styleText } from 'node:util';

type Style = 'red' | 'yellow' | 'dim' | 'bold';

/** A folder this large takes long enough to want a sign of life. */
const MANY_FILES = 100;

export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const hasColor =
    FORCE_COLOR === undefined ? stream.isTTY && !NO_COLOR && TERM !== 'dumb' : !/^(?:0|false)$/.test(FORCE_COLOR);
  return hasColor ? (styleText as (...args: unknown[]) => string)(style, text, { validateStream: false }) : text;
}

/** Visits the files, counting them off on a terminal. The list may grow meanwhile. */
export function withProgress(verb: string, files: readonly string[], visit: (file: string) => void): void {
  const shows = process.stderr.isTTY && files.length >= MANY_FILES;
  try {
    for (const [index, file] of files.entries()) {
      if (shows && index % 20 === 0) process.stderr.write(`\r${verb} ${index}/${files.length}`);
      visit(file);
    }
  } finally {
    if (shows) process.stderr.write('\r\u001b[K');
  }
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
