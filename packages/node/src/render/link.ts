import type { Form } from '@onca/compiler';
import { checkDepth, type Link } from '@onca/runtime';
import { callResolver, resolveFilename } from '../files/resolve.js';
import type { ResolvedOptions } from '../options/types.js';
import type { Clock } from './caches.js';
import type { Library } from './library.js';
import type { Renderable } from './template.js';

const NEVER = -1;

/**
 * A name, and the template that it last led to. That stays valid until the library's clock moves,
 * so a cached include costs two comparisons. A library whose hooks could change the answer has no clock.
 */
export class FileLink implements Link<unknown>, Renderable {
  private readonly clock: Clock;
  private readonly maxDepth: number;
  private readonly asksResolver: boolean;
  private foundAt = NEVER;
  private found: Renderable | undefined = undefined;
  private resolved: string | undefined = undefined;
  private target: unknown = undefined;

  constructor(
    private readonly library: Library,
    readonly name: string,
    /** The options of the template that uses the name. */
    private readonly from: ResolvedOptions,
    readonly isComputed: boolean,
    private form: Form,
  ) {
    this.clock = library.clock ?? { now: 0 };
    this.maxDepth = from.maxDepth;
    this.asksResolver = from.resolveFilename !== resolveFilename;
  }

  open(depth: number): unknown {
    if (depth > this.maxDepth) checkDepth(depth, this.maxDepth);
    if (this.foundAt !== this.clock.now || this.asksResolver) this.find();
    return this.target ?? (this.target = this.found!.inForm(this.form));
  }

  /** For the first template of a render, whose form is the caller's choice. */
  inForm(form: Form): unknown {
    if (form !== this.form) this.target = undefined;
    this.form = form;
    return this.open(0);
  }

  find(): Renderable {
    // A replaced resolver is always asked. While it gives the same answer, the rest of the lookup still holds.
    const resolved = this.asksResolver ? callResolver(this.name, this.from) : undefined;
    if (this.foundAt !== this.clock.now || resolved !== this.resolved) {
      this.found = this.library.find(this.name, this.from, this.isComputed, resolved);
      this.foundAt = this.library.clock?.now ?? NEVER;
      this.resolved = resolved;
      this.target = undefined;
    }
    return this.found!;
  }
}
