export interface Range {
  start: number;
  end: number;
}

/** A piece of the TypeScript, and the piece of the template that it stands for. */
export interface Mapping {
  source: Range;
  generated: Range;
  /**
   * `code` and `declaration` are the template's own text. `field` reads a name from the data, and `import` from the
   * imports. `target` declares a variable ahead. `passed` is the data that a tag passes on without naming it.
   * `tag` is all the code of a tag, for an error in a part of it that nobody wrote.
   */
  role: 'code' | 'declaration' | 'field' | 'import' | 'target' | 'passed' | 'tag';
}

/** A string in a tag that names a template or a block. */
export interface Name extends Range {
  kind: 'include' | 'extend' | 'component' | 'defer' | 'block' | 'slot';
  text: string;
  /** The template that it names, or for a slot that of its component. */
  filename: string | undefined;
}

/** A template as TypeScript. */
export interface Virtual {
  code: string;
  /** In the order of `code`, by where they start. */
  mappings: Mapping[];
  /** Whether the template declares its data. */
  isDeclared: boolean;
  /** The variables that stand for fields of the data. */
  fields: ReadonlySet<string>;
  /** In `code`: the calls of filters and of other templates, and the names of the filters. */
  calls: Range[];
  filterNames: Range[];
  /** In the template: its tags, and those of them that are unfinished. */
  tags: Range[];
  mended: Range[];
  /** Whether a tag had to be left out, so that names which it declares are missing. */
  isPartial: boolean;
  /** Whether its code nests deeper than the stack allows, so that only its declarations are there. */
  isTooDeep: boolean;
  names: Name[];
  /** Mistakes in the comments that declare the data. */
  problems: (Range & { message: string })[];
}

export function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end;
}
