/** Words that stand for what the minifier must not see. They pass as text, and as the name of an attribute. */
export class Placeholders {
  /** The start of each placeholder. It is nowhere in the document. */
  readonly marker: string;
  private readonly pattern: RegExp;
  private readonly hidden: (string | undefined)[] = [];

  constructor(document: string) {
    const taken = new Set(document.toLowerCase().match(/onca\d+x/g));
    let number = 0;
    while (taken.has(`onca${number}x`)) number++;
    this.marker = `onca${number}x`;
    this.pattern = new RegExp(`${this.marker}\\d+z`, 'g');
  }

  /** A placeholder that stays in the result, for `split` to cut at. */
  forTag(): string {
    return `${this.marker}${this.hidden.push(undefined) - 1}z`;
  }

  /** `text` may hold other placeholders. */
  hide(text: string): string {
    return `${this.marker}${this.hidden.push(text) - 1}z`;
  }

  /** An empty element in place of a whole one, so that the white space around it is judged as usual. */
  hideElement(name: string, source: string): string {
    return `<${name} ${this.marker}e ${this.hide(source)}></${name}>`;
  }

  isIn(text: string): boolean {
    return text.includes(this.marker);
  }

  /** From the start of the first placeholder in a text to the end of the last. */
  spanIn(text: string): [start: number, end: number] {
    return [text.indexOf(this.marker), text.indexOf('z', text.lastIndexOf(this.marker)) + 1];
  }

  listIn(text: string): string {
    return (text.match(this.pattern) ?? []).join();
  }

  /** Puts back what was hidden. */
  restore(text: string): string {
    if (!this.isIn(text)) return text;
    const { marker } = this;
    return text
      .replace(new RegExp(`<(\\w+) (?:${marker}e (${marker}\\d+z)|(${marker}\\d+z) ${marker}e)></\\1>`, 'g'), '$2$3')
      .replace(this.pattern, (placeholder) => {
        const hidden = this.hidden[Number(placeholder.slice(marker.length, -1))];
        return hidden === undefined ? placeholder : this.restore(hidden);
      });
  }

  split(text: string): string[] {
    return text.split(this.pattern);
  }
}
