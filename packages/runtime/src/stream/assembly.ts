import { textOfWritten, type Written } from '../output/html.js';
import { MarkupReader } from './markup.js';

/**
 * The page, or one patch, as far as it has been put together. The pieces are only parsed as HTML when a placeholder or
 * a late push needs to know where it stands.
 */
export class Assembly {
  readonly pieces: Written[] = [];
  private readonly reader: MarkupReader;
  private read = 0;

  constructor(private readonly kind: 'page' | 'patch') {
    this.reader = this.newReader();
  }

  /** A reader that has followed the first `count` pieces. */
  readerAfter(count = this.pieces.length): MarkupReader {
    const isAhead = count >= this.read;
    const reader = isAhead ? this.reader : this.newReader();
    const unread = this.pieces.slice(isAhead ? this.read : 0, count);
    reader.read(unread.map(textOfWritten).join(''));
    if (isAhead) this.read = count;
    return reader;
  }

  private newReader(): MarkupReader {
    return new MarkupReader(this.kind === 'page' ? 'before the body' : 'body');
  }
}
