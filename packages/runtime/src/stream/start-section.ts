// What a `defer` tag does in a stream: it starts its section with an output of its own, and prints a hole for the
// section.
import { runOfSection, type DeferTag } from '../compose/defer.js';
import { requestSuper } from '../compose/inheritance.js';
import { pushListOf } from '../compose/pushes.js';
import { TemplateError } from '../errors/template-error.js';
import type { Body, Frame } from '../render/frame.js';
import type { Html } from '../output/html.js';
import { andThen, isThenable, outcomeOf, type MaybePromise, type Outcome } from '../async/thenable.js';
import type { Sections, Work } from './sections.js';

export function startSection(frame: Frame, tag: DeferTag, sections: Sections): unknown {
  const { host } = frame;
  const run = runOfSection(frame, frame.output.fork());
  const render = (given: unknown): MaybePromise<Html> => {
    const { output } = run;
    const tail = host.link(tag.name).open(run)(frame.dataFor(given), undefined, run, output.emptyTail);
    return andThen(tail, (end) => output.end(0, end));
  };
  const startCatch = tag.fallback && prepareCatch(frame, tag.fallback, tag.offset);
  const sectionsBefore = sections.count;
  let work: Work = {
    outcome: outcomeOf(() => andThen(tag.data, render)),
    pushes: run.pushes!,
    locate: (error) => host.fail(error, tag.offset),
    recover: startCatch && ((error) => startCatch(error, true)),
    isCatch: false,
  };

  // A section or a `catch` that ends without waiting becomes part of the page at once, as in any other render.
  while (!isThenable(work.outcome)) {
    const outcome: Outcome<Html> = work.outcome;
    if (!outcome.hasFailed && sections.count === sectionsBefore) return frame.append(outcome.value);
    // The section has ended, but has started an inner section that has not.
    if (!outcome.hasFailed) break;
    work.pushes.setStatus('failed');
    const error = work.locate(outcome.error);
    if (!work.recover) throw error;
    work = startCatch!(error, false);
  }

  const section = sections.add(work);
  if (tag.superOwner) requestSuper(frame, tag.superOwner, tag.offset);
  return frame.after(sections.showsPlaceholders ? frame.capture(tag.placeholder) : '', (html) => {
    section.placeholder = html;
    frame.append(section);
  });
}

/**
 * Gives a function that starts the `catch`, in a strand of its own. The template may have gone on past the `defer` tag
 * by then, or may go on while the `catch` waits. So a `catch` that starts late, or pauses, goes on with a copy of the
 * template's blocks: it does not see the blocks that are filled later, and fills none for the layout.
 */
function prepareCatch(frame: Frame, fallback: Body, offset: number): (error: TemplateError, isLate: boolean) => Work {
  const pushes = pushListOf(frame.inner).fork();
  const branch = frame.branchHere();
  const blocksAtTag = frame.filled?.remember();
  return (error, isLate) => {
    frame.host.report?.(error);
    const strand = branch(pushes);
    if (isLate) strand.filled = blocksAtTag?.();
    const outcome = outcomeOf(() => frame.within(strand, () => frame.capture(fallback)));
    if (!isLate && isThenable(outcome)) strand.filled = frame.filled?.remember()();
    // An error in the template's own code has its place already.
    return {
      outcome,
      pushes,
      locate: (thrown) => (thrown instanceof TemplateError ? thrown : frame.host.fail(thrown, offset)),
      recover: undefined,
      isCatch: true,
    };
  };
}
