/**
 * A stand-in is a word such as `onca0x7z` that takes the place of a template tag, or of other text that the library
 * must not see. Such a word is valid as text and as the name of an attribute, so the library leaves it alone.
 */
export class StandIns {
  /** The start of every stand-in. It occurs nowhere in the original document. */
  readonly marker: string;
  private readonly pattern: RegExp;
  private readonly styling = new Set<number>();
  private readonly hidden: (string | undefined)[] = [];

  constructor(document: string) {
    const taken = new Set(document.toLowerCase().match(/onca\d+x/g));
    let number = 0;
    while (taken.has(`onca${number}x`)) number++;
    this.marker = `onca${number}x`;
    this.pattern = new RegExp(`${this.marker}\\d+z`, 'g');
  }

  /**
   * Makes the stand-in for a template tag, which stays in the result for `split` to cut at. `maySetStyle` is set for a
   * tag that prints attributes, among which may be a `style`.
   */
  forTag(maySetStyle: boolean): string {
    if (maySetStyle) this.styling.add(this.hidden.length);
    return `${this.marker}${this.hidden.push(undefined) - 1}z`;
  }

  /** Makes a stand-in that `restore` turns back into `text`. The text may hold other stand-ins. */
  hide(text: string): string {
    return `${this.marker}${this.hidden.push(text) - 1}z`;
  }

  isIn(text: string): boolean {
    return text.includes(this.marker);
  }

  /** Whether a text holds a template tag that may give its element a `style`. */
  maySetStyle(text: string): boolean {
    return this.styling.size > 0 && this.numbersIn(text).some((number) => this.styling.has(number));
  }

  /** Whether a stand-in ends at `start`, or starts at `end`. */
  touches(text: string, start: number, end: number): boolean {
    const last = /onca\d+x(?=\d+z$)/.exec(text.slice(Math.max(0, start - this.marker.length - 12), start));
    return last?.[0] === this.marker || text.startsWith(this.marker, end);
  }

  listIn(text: string): string {
    return (text.match(this.pattern) ?? []).join();
  }

  /** The numbers of the stand-ins in a text. Stand-ins are numbered from 0, in the order in which they were made. */
  numbersIn(text: string): number[] {
    return (text.match(this.pattern) ?? []).map((standIn) => Number(standIn.slice(this.marker.length, -1)));
  }

  /** Puts back what was hidden. */
  restore(text: string): string {
    if (!this.isIn(text)) return text;
    return text.replace(this.pattern, (standIn) => {
      const hidden = this.hidden[Number(standIn.slice(this.marker.length, -1))];
      return hidden === undefined ? standIn : this.restore(hidden);
    });
  }

  split(text: string): string[] {
    return text.split(this.pattern);
  }
}
