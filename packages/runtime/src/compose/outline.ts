// Works out which blocks and sections a fragment needs, before any template runs. The compiler gives each template an
// outline: a tree of its `Part`s. `Outline` joins the trees of a page's templates into one graph of what lies within
// what. A block must run if it lies within a wanted block, leads to one, or has side effects that one may see.

/** A tag that matters to a fragment. Precompiled modules store these. */
export interface Part {
  /**
   * Beside the tags of those names:
   * - `question`: `$blocks` with the name of a block.
   * - `mutation`, from format 3: code that may change an object, and so what any other template reads.
   * - `value`, from format 3: the output of its inner parts is used as a value, so none of them may be skipped.
   * - `unskippable`, from format 3: code that changes something may be called from any block.
   * - `section`, from format 4: a `defer`. Older formats store it as a component.
   */
  kind:
    | 'block'
    | 'include'
    | 'layout'
    | 'component'
    | 'section'
    | 'push'
    | 'stack'
    | 'question'
    | 'mutation'
    | 'value'
    | 'unskippable';
  /** The name of the block, the stack or the template. Null where the name is computed. */
  name: string | null;
  inner: Part[];
  /** Whether a block or a section does more than print, so that the rest of its template may depend on it. */
  feeds: boolean;
  /** For a section, the offset of its tag. */
  offset?: number;
}

export interface Outlined {
  /** Undefined where nothing is known of the template. */
  readonly outline: readonly Part[] | undefined;
  /**
   * Whether the template has no escaping tag, and no part other than includes by literal names. Modules of formats 1
   * and 2 do not say.
   */
  readonly isStatic?: boolean | undefined;
  /** The template that this template reaches by a name. Undefined if the name leads nowhere. */
  linked(name: string): Outlined | undefined;
}

/**
 * What a fragment does with a block or a section. `needed`: it is shown, or leads to something that is shown.
 * `for-effects`: it runs only for its side effects. `skipped`: it does not run.
 */
export type Role = 'needed' | 'for-effects' | 'skipped';

/**
 * A node of the graph. A block, a push or a stack is a string such as `block main`. A template, a section or a `value`
 * part is an object.
 */
export type OutlineNode = string | object;

type Test = (node: OutlineNode) => boolean;

const ANYTHING = 'anything';
const MUTATION = 'mutation';
const BROKEN = 'a template that is missing or does not compile';
const ANY_BLOCK = 'a block with a computed name';

const kept = new WeakMap<Outlined, Outline>();

/**
 * The outline of a page. It is reused while the page's names lead to the same templates. The outline of a page that
 * computes the name of a layout is never reused, since a render adds that layout to it.
 */
export function outlineFor(page: Outlined): Outline {
  const known = kept.get(page);
  if (known?.isCurrent) return known;
  const outline = new Outline();
  outline.add(page);
  if (outline.undecided.size === 0) kept.set(page, outline);
  return outline;
}

/**
 * The names of the blocks within one block of a template, also those that its includes have. Undefined if they cannot
 * be known, as where a name is computed.
 */
export function blocksWithin(template: Outlined, block: string): Set<string> | undefined {
  const names = new Set<string>();
  const included = new Set<Outlined>();
  const collect = (from: Outlined, parts: readonly Part[] | undefined, isWithin: boolean): boolean =>
    parts?.every(({ kind, name, inner }) => {
      const isLink = kind === 'include' || kind === 'layout';
      if (isWithin && name === null && (isLink || kind === 'block')) return false;
      if (isWithin && kind === 'block') names.add(name!);
      const target = isWithin && isLink ? from.linked(name!) : undefined;
      if (target && !included.has(target)) {
        included.add(target);
        if (!collect(target, target.outline, true)) return false;
      }
      return collect(from, inner, isWithin || (kind === 'block' && (name ?? block) === block));
    }) ?? false;
  return collect(template, template.outline, false) ? names : undefined;
}

/** What lies within what, over all the templates of a page. Blocks of one name count as one. */
export class Outline {
  readonly blocks = new Set<string>();
  /** The templates that compute the name of their layout, and have not yet run their `extend`. */
  readonly undecided = new Set<Outlined>();
  private readonly within = new Map<OutlineNode, OutlineNode[]>();
  private readonly around = new Map<OutlineNode, OutlineNode[]>();
  private readonly feeding: OutlineNode[] = [];
  private readonly values: OutlineNode[] = [];
  private isUnskippable = false;
  private unskipped: Record<'values' | 'effects', Set<OutlineNode>> | undefined = undefined;
  /** The part of each section, by its template and the offset of its tag. */
  private readonly sections = new Map<Outlined, Map<number, Part>>();
  /** The blocks that `$blocks` asks for. Null stands for all. */
  private readonly asked: (string | null)[] = [];
  /** The templates whose blocks are really shown: the outermost layout, or the page itself if it extends nothing. */
  private readonly showing: OutlineNode[] = [];
  /** A template is one node where it is included, and another where it is a component, whose blocks are its own. */
  private readonly asPage = new Map<Outlined, object>();
  private readonly asComponent = new Map<Outlined, object>();

  private readonly links: { from: Outlined; name: string; to: Outlined | undefined }[] = [];
  private readonly tests = new Map<string, Test>();

  get isCurrent(): boolean {
    return this.links.every(({ from, name, to }) => from.linked(name) === to);
  }

  /** Whether there may be blocks that `blocks` does not list. */
  get isPartial(): boolean {
    return [ANYTHING, ANY_BLOCK, BROKEN].some((node) => this.around.has(node)) || this.undecided.size > 0;
  }

  add(template: Outlined, role: 'page' | 'component' = 'page', isIncluded = false): OutlineNode {
    const nodes = role === 'page' ? this.asPage : this.asComponent;
    let node = nodes.get(template);
    if (node) return node;
    this.tests.clear();
    this.unskipped = undefined;
    nodes.set(template, (node = {}));
    const { outline } = template;
    if (!isIncluded && !outline?.some(({ kind }) => kind === 'layout')) this.showing.push(node);
    if (outline) this.addParts(outline, node, template, role);
    else this.connect(node, ANYTHING);
    return node;
  }

  /** Whether a template is among those of the page. */
  covers(template: Outlined): boolean {
    return this.asPage.has(template);
  }

  /** Undefined for a section of a template that is not known, or is of an older format. */
  sectionAt(template: Outlined, offset: number): Part | undefined {
    return this.sections.get(template)?.get(offset);
  }

  /** The role of a block or a section that leads to nothing that is wanted. */
  roleOfUnwanted(node: OutlineNode): Role {
    const { around, within, values, feeding } = this;
    const { values: inValues, effects } = (this.unskipped ??= {
      values: new Set([...reach(around, values), ...reach(within, values)]),
      // A template that is not known may change anything.
      effects: new Set([...feeding, ...reach(around, [...feeding, MUTATION, ANYTHING])]),
    });
    const isIn = (nodes: Set<OutlineNode>): boolean =>
      nodes.has(node) || (typeof node === 'string' && nodes.has(ANY_BLOCK));
    if (isIn(inValues)) return 'needed';
    return this.isUnskippable || isIn(effects) ? 'for-effects' : 'skipped';
  }

  /** Gives a function that tells whether a block or a section lies within a wanted block, holds one, or fills one. */
  testFor(wanted: readonly string[]): Test {
    const tests = wanted.map((name) => {
      const test = this.tests.get(name) ?? this.makeTest(name);
      if (this.blocks.has(name) && this.undecided.size === 0) this.tests.set(name, test);
      return test;
    });
    return (node) => tests.some((test) => test(node));
  }

  private makeTest(wanted: string): Test {
    const { within, around, asked } = this;
    const own = blockNode(wanted);
    const outer = reach(around, [own]);
    // A block with a computed name could be the wanted block. That is only assumed where no template shows the wanted
    // block by a literal name, since otherwise most of a page would have to run.
    const isHidden = !this.showing.some((node) => outer.has(node));
    const inner = reach(within, [own, ANY_BLOCK]);
    // The blocks and pushes that the wanted block shows may be filled from anywhere in the page, so whatever leads to
    // them must run too.
    const filled = [...inner].filter((node): node is string => typeof node === 'string' && !node.startsWith('stack '));
    if (isHidden) filled.push(ANY_BLOCK);
    for (const name of asked.includes(null) ? this.blocks : asked) filled.push(blockNode(name!));
    const needed = new Set([...inner, ...outer, ...reach(around, filled)]);
    const mayBeAnywhere = isHidden && (around.has(ANYTHING) || around.has(BROKEN));
    const needsAll = inner.has(ANYTHING) || needed.has(ANY_BLOCK) || this.undecided.size > 0 || mayBeAnywhere;
    return (node) => needsAll || node === own || needed.has(node);
  }

  private addParts(parts: readonly Part[], outer: OutlineNode, template: Outlined, role: 'page' | 'component'): void {
    for (const part of parts) {
      const { kind, name, inner, feeds } = part;
      let node = outer;
      if (kind === 'section') {
        this.connect(outer, (node = part));
        if (feeds) this.feeding.push(part);
        this.sections.set(template, (this.sections.get(template) ?? new Map<number, Part>()).set(part.offset!, part));
      }
      if (kind === 'block') {
        if (role === 'page') this.connect(outer, (node = name === null ? ANY_BLOCK : blockNode(name)));
        if (role === 'page' && name !== null) this.blocks.add(name);
        if (role === 'page' && feeds) this.feeding.push(node);
      } else if (kind === 'question') {
        if (role === 'page') this.asked.push(name);
      } else if (kind === 'mutation' || kind === 'unskippable') {
        this.connect(outer, MUTATION);
        this.isUnskippable ||= kind === 'unskippable' && role === 'page';
      } else if (kind === 'value') {
        if (role === 'page') this.connect(outer, (node = {}));
        if (role === 'page') this.values.push(node);
      } else if (name === null) {
        if (kind === 'layout' && role === 'page') this.undecided.add(template);
        else this.connect(node, ANYTHING);
      } else if (kind === 'push' || kind === 'stack') {
        this.connect(outer, (node = `${kind} ${name}`));
        if (kind === 'stack') this.connect(node, `push ${name}`);
      } else {
        const target = template.linked(name);
        this.links.push({ from: template, name, to: target });
        const hasOwnBlocks = kind === 'component' || kind === 'section';
        this.connect(node, target ? this.add(target, hasOwnBlocks ? 'component' : role, kind !== 'layout') : BROKEN);
      }
      this.addParts(inner, node, template, role);
    }
  }

  private connect(outer: OutlineNode, inner: OutlineNode): void {
    for (const [edges, from, to] of [
      [this.within, outer, inner],
      [this.around, inner, outer],
    ] as const) {
      const known = edges.get(from);
      if (known) known.push(to);
      else edges.set(from, [to]);
    }
  }
}

export function blockNode(name: string): string {
  return `block ${name}`;
}

/** The nodes that can be reached from any of `starts` in one step or more. */
function reach(
  edges: ReadonlyMap<OutlineNode, readonly OutlineNode[]>,
  starts: readonly OutlineNode[],
): Set<OutlineNode> {
  const reached = new Set(starts.flatMap((start) => edges.get(start) ?? []));
  for (const node of reached) for (const next of edges.get(node) ?? []) reached.add(next);
  return reached;
}
