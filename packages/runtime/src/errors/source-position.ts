/** A place in a source. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

const LINES_BEFORE = 2;
const LINES_AFTER = 2;
const WIDTH = 120;

export function positionAt(source: string, offset: number): Position {
  return positionsIn(source)(offset);
}

/** Like `positionAt`, for many offsets in one source, in any order. */
export function positionsIn(source: string): (offset: number) => Position {
  const starts = lineStartsOf(source);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

/** The lines around a position, numbered, with a caret under the column. */
export function codeFrame(source: string, position: Position): string {
  return codeFramesIn(source)(position);
}

/** Like `codeFrame`, for many positions in one source. */
export function codeFramesIn(source: string): (position: Position) => string {
  const lines = source.split(/\r\n?|\n/);
  return (position) => frameOf(lines, position);
}

export function lineStartsOf(source: string): number[] {
  const starts = [0];
  for (const lineBreak = /\r\n?|\n/g; lineBreak.test(source);) starts.push(lineBreak.lastIndex);
  return starts;
}

function frameOf(all: readonly string[], { line, column }: Position): string {
  const first = Math.max(1, line - LINES_BEFORE);
  const lines = all.slice(first - 1, line + LINES_AFTER);
  if (lines.at(-1) === '' && first + lines.length - 1 > line) lines.pop();
  const digits = String(first + lines.length - 1).length;
  const left = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
  return lines
    .map((whole, index) => {
      const text = clip(whole, left);
      const row = `${String(first + index).padStart(digits)}| ${text}`.trimEnd();
      if (first + index !== line) return `    ${row}`;
      return ` >> ${row}\n    ${' '.repeat(digits)}| ${blank(text.slice(0, column - 1 - left))}^`;
    })
    .join('\n');
}

function clip(line: string, left: number): string {
  const shown =
    left > 0 && line.length > left ? `…${line.slice(left + 1, left + WIDTH)}` : line.slice(left, left + WIDTH);
  return line.length > left + WIDTH ? `${shown}…` : shown;
}

/** White space that is as wide in a terminal as `text`: tabs stay, and East Asian characters take two cells. */
function blank(text: string): string {
  return text.replace(/[\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g, '  ').replace(/[^\t]/g, ' ');
}
