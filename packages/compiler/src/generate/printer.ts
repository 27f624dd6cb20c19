import MagicString from 'magic-string';

/**
 * Turns the draft into generated code in one pass: the template's own JavaScript is kept in place,
 * and everything between is replaced. Calls must follow the order of the draft.
 */
export class Printer {
  private readonly edited: MagicString;
  /** The draft is dealt with up to here. */
  private position = 0;
  private pending = '';
  private indentation = '\n';

  constructor(
    private readonly draft: string,
    private readonly forSourceMap: boolean,
  ) {
    this.edited = new MagicString(draft, MAGIC_STRING_OPTIONS);
  }

  write(code: string): void {
    this.pending += code;
  }

  line(code = ''): void {
    this.pending += this.indentation + code;
  }

  indent(levels = 1): void {
    this.indentation = levels > 0 ? this.indentation + '  '.repeat(levels) : this.indentation.slice(0, 2 * levels);
  }

  keep(start: number, end: number): void {
    if (start === end) return;
    this.flush(start);
    this.position = end;
  }

  /** Makes the source map lead from what is written next to `offset`. */
  anchor(offset: number): void {
    if (this.forSourceMap && offset >= this.position) this.flush(offset);
  }

  finish(before: string, after: string): MagicString {
    this.flush(this.draft.length);
    return this.edited.prepend(before).append(after);
  }

  private flush(upTo: number): void {
    const { edited, position, pending } = this;
    if (upTo > position) edited.update(position, upTo, pending, UPDATE_OPTIONS);
    else if (pending !== '') edited.appendLeft(position, pending);
    this.position = upTo;
    this.pending = '';
  }
}

// Spelt out, or magic-string would read them from a polluted Object.prototype.
const MAGIC_STRING_OPTIONS = { filename: undefined, indentExclusionRanges: undefined, ignoreList: false, offset: 0 };
const UPDATE_OPTIONS = { overwrite: false, storeName: false };
