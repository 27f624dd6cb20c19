// The checks of components, fragments and stacks, which look into the templates that one names.
import type { TemplateFacts } from '@onca/engine';
import { didYouMean } from '@onca/runtime/internal';
import { shown } from '../paths.js';
import { findingAt, type Finding } from './findings.js';
import type { TemplateGraph } from './template-graph.js';

export function unknownSlots(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  return facts.includes.flatMap((use) => {
    const declared = use.slots?.length ? namesIn(graph.reachedFrom([use]), 'blocks') : undefined;
    if (!declared) return [];
    return use
      .slots!.filter(({ name }) => name !== undefined && !declared.has(name))
      .map((slot) => {
        const message = `${shown(use.filename!)} has no block '${slot.name!}', so this is never shown.${didYouMean(slot.name!, declared)}`;
        return findingAt(facts, slot, 'warning', 'unknown-slot', message);
      });
  });
}

export function unknownFragments(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  return [...facts.includes, ...facts.layouts].flatMap((use) => {
    const declared = use.fragment && namesIn(graph.reachedFrom([use]), 'blocks');
    if (!declared) return [];
    return use
      .fragment!.filter((name) => !declared.has(name))
      .map((name) =>
        findingAt(
          facts,
          use,
          'error',
          'unknown-block',
          `${shown(use.filename!)} has no block '${name}'.${didYouMean(name, declared)}`,
        ),
      );
  });
}

/** Under `escape: 'context'`, such an include is an error when it runs. */
export function dynamicIncludesInCode(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  return facts.includes
    .filter((use) => use.isInCode && [...graph.walkFrom([use])].some((reached) => reached?.isStatic === false))
    .map((use) => {
      const message = `this include stands in a script or a style, and ${shown(use.filename!)} has tags that are escaped for text, or blocks. Move the whole element into that template, or print its values with raw tags`;
      return findingAt(facts, use, 'error', 'unsafe-context', message);
    });
}

/** Only for a whole page: the stack of a partial may be in whatever includes it. */
export function unprintedPushes(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  if (!facts.layouts.some(({ isCertain }) => isCertain) && !/<html[\s>]/i.test(facts.source)) return [];
  const printed = namesIn(graph.reachedFrom([facts], true), 'stacks');
  if (!printed) return [];
  const isLost = (name: string | undefined): name is string => name !== undefined && !printed.has(name);
  const finding = (place: TemplateFacts['pushes'][number], name: string, subject: string): Finding => {
    const message = `${subject} to the stack '${name}', which neither this page nor its layouts print.${didYouMean(name, printed)}`;
    return findingAt(facts, place, 'warning', 'unprinted-push', message);
  };
  return [
    ...facts.pushes.flatMap((push) => (isLost(push.name) ? finding(push, push.name, 'this pushes') : [])),
    ...facts.includes.flatMap((use) => {
      const names = [...(namesIn(graph.reachedFrom([use], true), 'pushes') ?? [])];
      return names.filter(isLost).map((name) => finding(use, name, `${shown(use.filename!)} pushes`));
    }),
  ];
}

/** Undefined where a template is unknown, or a name is computed. */
function namesIn(
  templates: TemplateFacts[] | undefined,
  kind: 'blocks' | 'stacks' | 'pushes',
): Set<string> | undefined {
  const names = templates?.flatMap((facts) => facts[kind].map(({ name }) => name));
  return names?.every((name) => name !== undefined) ? new Set(names) : undefined;
}
