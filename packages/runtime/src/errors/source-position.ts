/** Both from 1. */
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

/** For many offsets in one source. Each call goes on from the last, unless its offset is earlier. */
export function positionsIn(source: string): (offset: number) => Position {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let start = 0;
  return (offset) => {
    if (offset < start) [line, start] = [1, 0];
    lineBreak.lastIndex = start;
    while (lineBreak.test(source) && lineBreak.lastIndex <= offset) {
      line++;
      start = lineBreak.lastIndex;
    }
    return { line, column: offset - start + 1 };
  };
}

/** The lines around a position, numbered, with a caret under the column. */
export function codeFrame(source: string, { line, column }: Position): string {
  const first = Math.max(1, line - LINES_BEFORE);
  const lines = source.split(/\r\n?|\n/, line + LINES_AFTER).slice(first - 1);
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

/** As wide in a terminal as `text`: tabs stay, and East Asian characters take two cells. */
function blank(text: string): string {
  return text.replace(/[\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g, '  ').replace(/[^\t]/g, ' ');
}
