// Which elements a browser has open after each tag: the rules of HTML's tree construction that close an element without
// an end tag, or add one without a start tag. Names are in lower case.
const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const VOID = /* @__PURE__ */ names('area base br col embed frame hr img input link meta param source track wbr');

const ENDS_PARAGRAPH = /* @__PURE__ */ names(`address article aside blockquote center dd details dialog dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section
  summary table ul xmp`);
const HEADINGS = /* @__PURE__ */ names('h1 h2 h3 h4 h5 h6');
const TABLE_PARTS = /* @__PURE__ */ names('caption col colgroup tbody td tfoot th thead tr');
/** These hold only parts of a table. A browser moves anything else to before the table. */
const TABLE_FRAME = /* @__PURE__ */ names('colgroup table tbody tfoot thead tr');
const STAYS_IN_TABLE = /* @__PURE__ */ names('script style template');

// Within an element of one of these scopes, a tag cannot close an element that is open outside it.
const TABLE_SCOPE = /* @__PURE__ */ names('table template');
const SCOPE = /* @__PURE__ */ names('applet caption foreignobject marquee object table td template th');
const PARAGRAPH_SCOPE = /* @__PURE__ */ names(
  'applet button caption foreignobject marquee object table td template th',
);
const LIST_SCOPE = /* @__PURE__ */ names('caption object ol table td template th ul');

/** The elements that HTML's parser calls special. The end tag of an inline element closes none of them. */
const SPECIAL = {
  has: (name: string) => ENDS_PARAGRAPH.has(name) || TABLE_PARTS.has(name) || PARAGRAPH_SCOPE.has(name),
};
/** An `<li>`, a `<dd>` or a `<dt>` ends the item before it, unless one of these elements is open within that item. */
const WITHIN_ITEM = { has: (name: string) => SPECIAL.has(name) && !/^(?:address|div|p)$/.test(name) };

type ScopeBoundaries = Pick<ReadonlySet<string>, 'has'>;

const CELLS = ['td', 'th', 'caption', 'colgroup'];
const ROW_GROUPS = ['tbody', 'thead', 'tfoot'];

/** Browsers nest no deeper. */
const MAX_DEPTH = 512;

export class OpenElements {
  constructor(
    /** Whether the markup is only a part of a page, which may stand in a table. */
    private readonly isPart: boolean,
    readonly names: string[] = [],
  ) {}

  copy(): OpenElements {
    return new OpenElements(this.isPart, [...this.names]);
  }

  /** Whether a browser passes over this start tag, as over a `<tr>` that is in no table. */
  ignores(name: string): boolean {
    return TABLE_PARTS.has(name) && !this.isPart && !this.names.includes('table');
  }

  get current(): string {
    return this.names.at(-1) ?? '';
  }

  /** Whether a browser would move an element of this name, or without a name text, out of the table that is open. */
  movesOut(name = ''): boolean {
    return TABLE_FRAME.has(this.current) && !TABLE_PARTS.has(name) && !STAYS_IN_TABLE.has(name);
  }

  /** Closes what a start tag ends by itself, as `<li>` ends the item before it. */
  closeBefore(name: string): void {
    if (name === 'li') this.closeAny(['li'], WITHIN_ITEM);
    else if (name === 'dd' || name === 'dt') this.closeAny(['dd', 'dt'], WITHIN_ITEM);
    else if (name === 'a' || name === 'button' || name === 'form' || name === 'option') this.closeAny([name], SCOPE);
    else if (name === 'optgroup') this.closeAny(['option', 'optgroup'], SCOPE);
    else if (name === 'input' || name === 'select') this.closeAny(['select'], SCOPE);
    else if (name === 'td' || name === 'th') this.closeAny(CELLS, TABLE_SCOPE);
    else if (name === 'table' && TABLE_FRAME.has(this.current)) this.close('table');
    else if (name === 'tr') this.closeAny([...CELLS, 'tr'], TABLE_SCOPE);
    else if (TABLE_PARTS.has(name) && name !== 'col') this.closeAny([...CELLS, 'tr', ...ROW_GROUPS], TABLE_SCOPE);
    // A part of a table also ends whatever a browser has moved out of that table.
    if (TABLE_PARTS.has(name))
      this.names.length = this.names.findLastIndex((open) => TABLE_FRAME.has(open)) + 1 || this.names.length;
    if (ENDS_PARAGRAPH.has(name)) this.closeAny(['p'], PARAGRAPH_SCOPE);
    if (HEADINGS.has(name) && HEADINGS.has(this.current)) this.names.pop();
  }

  /** Opens an element. First opens the parts of a table that the page has left out, as the `tbody` of `<table><tr>`. */
  open(name: string, isSelfClosing: boolean): void {
    const { names } = this;
    const isCell = name === 'td' || name === 'th';
    if (this.current === 'table' && (isCell || name === 'tr')) names.push('tbody');
    if (this.current === 'table' && name === 'col') names.push('colgroup');
    if (isCell && ROW_GROUPS.includes(this.current)) names.push('tr');
    // In HTML, the slash of `<div/>` means nothing.
    const isClosed = isSelfClosing && [name, ...names].some((open) => open === 'svg' || open === 'math');
    if (!VOID.has(name) && !isClosed && names.length < MAX_DEPTH) names.push(name);
  }

  close(name: string): void {
    const scope = scopeOfEndTag(name);
    for (let index = this.names.length - 1; index >= 0; index--) {
      const open = this.names[index]!;
      if (open === name || (HEADINGS.has(name) && HEADINGS.has(open))) this.names.length = index;
      else if (!scope?.has(open) || open === 'foreignobject') continue;
      return;
    }
  }

  /**
   * Closes the open elements that `closed` names, from the innermost outwards, and stops at the first element of
   * `scope`.
   */
  private closeAny(closed: readonly string[], scope: ScopeBoundaries): void {
    for (let index = this.names.length - 1; index >= 0; index--) {
      const open = this.names[index]!;
      if (closed.includes(open)) this.names.length = index;
      else if (scope.has(open)) return;
    }
  }
}

function scopeOfEndTag(name: string): ScopeBoundaries | undefined {
  if (name === 'template' || name === 'svg' || name === 'math') return undefined;
  if (name === 'table' || TABLE_PARTS.has(name)) return TABLE_SCOPE;
  if (name === 'p') return PARAGRAPH_SCOPE;
  if (name === 'li') return LIST_SCOPE;
  return SPECIAL.has(name) || name === 'a' ? SCOPE : SPECIAL;
}
