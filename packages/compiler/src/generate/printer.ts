/** A range of the draft, and the code that takes its place. */
export interface Edit {
  start: number;
  end: number;
  code: string;
}

/**
 * Turns the draft into generated code in one pass: the template's own JavaScript is kept in place,
 * and everything between is replaced. Calls must follow the order of the draft.
 */
export class Printer {
  /** The offset up to which the draft has been kept or replaced. */
  private position = 0;
  private done = '';
  private pending = '';
  private indentation = '\n';

  constructor(
    private readonly draft: string,
    /**
     * A list in which to note the edits, for magic-string. Only a source map needs them, and noting them costs a tenth
     * of a compile.
     */
    private readonly edits: Edit[] | undefined,
  ) {}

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
    this.replaceUpTo(start);
    this.done += this.draft.slice(start, end);
    this.position = end;
  }

  /** Makes the source map lead from the code that is written next to `offset` in the draft. */
  anchor(offset: number): void {
    if (offset >= this.position) this.replaceUpTo(offset);
  }

  /**
   * Gives the code that `print` makes, and prints nothing. It is for a part of the draft that the generated code needs
   * later than the draft has it. No source map leads to that part.
   */
  setAside(print: () => void): string {
    const { position, done, pending } = this;
    const editCount = this.edits?.length ?? 0;
    this.done = this.pending = '';
    print();
    const code = this.done + this.pending;
    Object.assign(this, { position, done, pending });
    this.edits?.splice(editCount);
    return code;
  }

  finish(): string {
    this.replaceUpTo(this.draft.length);
    return this.done;
  }

  private replaceUpTo(end: number): void {
    this.edits?.push({ start: this.position, end, code: this.pending });
    this.done += this.pending;
    this.position = end;
    this.pending = '';
  }
}
