import { pushListOf } from '../compose/pushes.js';
import type { StringFrame } from '../string-frame.js';
import { andThen, isThenable, outcomeOf, type MaybePromise, type Outcome } from '../thenable.js';

type Body = () => unknown;

/**
 * `{{defer}}`: an include without blocks, whose error shows `fallback`. In a stream it does not wait, but prints a token
 * for its section. `offset` is that of the tag.
 */
export function defer(
  frame: StringFrame,
  offset: number,
  name: unknown,
  data: unknown,
  placeholder: Body,
  fallback?: Body,
): MaybePromise<void> {
  const { host, inner } = frame;
  const capture = frame.capturer();
  const print = frame.printer();
  // A list of its own, so that its pushes can be dropped or held back.
  const pushes = pushListOf(inner).fork();
  const run = inner.with(undefined, pushes);
  const render = (given: unknown): string =>
    host.link(name).open(run)(frame.pass(given) ?? frame.data(), undefined, run);
  const { sections } = inner;
  const sectionsBefore = sections?.byPlaceholder.size;
  const outcome = outcomeOf(() => (inner.form === 'async' ? andThen(data, render) : render(data)));

  const recover = (error: unknown): MaybePromise<string> => {
    pushes.entries.length = 0;
    const located = host.fail(error, offset);
    if (!fallback) throw located;
    host.report?.(located);
    return capture(fallback);
  };

  // It may also have ended at once, and hold a section of its own that has not.
  if (!sections || (!isThenable(outcome) && sections.byPlaceholder.size === sectionsBefore))
    return andThen(outcome, (end: Outcome<string>) => andThen(end.hasFailed ? recover(end.error) : end.value, print));
  const section = sections.add({ outcome, recover, pushes, locate: (error) => host.fail(error, offset) });
  return andThen(sections.showsPlaceholders ? capture(placeholder) : '', (html) => {
    section.placeholder = html;
    print(section.token);
  });
}
