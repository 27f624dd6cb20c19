/** What the templates of one render have in common. Each part is made when it is first needed. */
interface Shared {
  /** The large collections whose promises are held already. */
  held: Set<object> | undefined;
}

/** All that belongs to one render. It is passed down from template to template, and kept nowhere else. */
export class Run {
  /** The same render, one include further down. */
  inner: Run | undefined = undefined;
  /** The keys of the last data at this depth that had no getter, and by their names those of its fields. */
  plainData: string[] | undefined = undefined;
  plainFields: Map<string, string[]> | undefined = undefined;

  constructor(
    readonly form: 'string' | 'async' | 'bytes',
    /** The includes and layouts around the running template. */
    readonly depth = 0,
    private common?: Shared,
  ) {}

  get shared(): Shared {
    return (this.common ??= { held: undefined });
  }

  /** Code of format 1 gets a run where it expects the depth, and only adds to it and compares it. */
  valueOf(): number {
    return this.depth;
  }
}

/** The run for the templates that one includes. Code of format 1 passes on the depth alone. */
export function deeper(run: Run | number): Run {
  if (typeof run === 'number') return new Run('string', run + 1);
  return (run.inner ??= new Run(run.form, run.depth + 1, run.shared));
}
