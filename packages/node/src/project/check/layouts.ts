// The checks that follow a template to its layouts.
import type { TemplateFacts } from '@onca/engine';
import { didYouMean } from '@onca/runtime/internal';
import { shown } from '../paths.js';
import { findingAt, type Finding } from './findings.js';
import type { TemplateGraph } from './template-graph.js';

/** Only layouts that every render takes count: a condition may well end the cycle. */
export function layoutCycle(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  const path = new Set<string>();
  let current: TemplateFacts | undefined = facts;
  while (current && !path.has(current.filename)) {
    path.add(current.filename);
    current = graph.factsOf(certainLayout(current)?.filename);
  }
  if (current !== facts) return [];
  const message = `these layouts extend each other without end: ${[...path, facts.filename].map(shown).join(' -> ')}`;
  return [findingAt(facts, certainLayout(facts)!, 'error', 'layout-cycle', message)];
}

export function unknownBlocks(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  // Where a render may go without the layout, the blocks are shown in place.
  const declared = facts.layouts.some(({ isCertain }) => isCertain) ? blocksAbove(facts, graph) : undefined;
  if (!declared) return [];
  return facts.blocks
    .filter(({ name, isNested }) => name !== undefined && !isNested && !declared.has(name))
    .map((block) => {
      const message = `no layout above this template declares the block '${block.name!}'.${didYouMean(block.name!, declared)}`;
      return findingAt(facts, block, 'warning', 'unknown-block', message);
    });
}

export function supersWithoutParent(facts: TemplateFacts, graph: TemplateGraph): Finding[] {
  const above = facts.supers.length === 0 ? undefined : graph.reachedFrom(facts.layouts);
  const names = above?.flatMap(({ blocks }) => blocks.map(({ name }) => name));
  if (!names || names.includes(undefined)) return [];
  return facts.supers
    .filter(({ name }) => name !== undefined && !names.includes(name))
    .map((use) => {
      const why =
        facts.layouts.length === 0 ? 'this template extends no layout' : `no layout above has the block '${use.name!}'`;
      return findingAt(facts, use, 'warning', 'empty-super', `super prints nothing here, since ${why}`);
    });
}

/** The last `extend` wins. */
function certainLayout({ layouts }: TemplateFacts): TemplateFacts['layouts'][number] | undefined {
  const last = layouts.at(-1);
  return last?.isCertain ? last : undefined;
}

/** Every block that could show one of this template's, in its layouts and in what they or it include. Undefined if unknown. */
function blocksAbove(facts: TemplateFacts, graph: TemplateGraph): Set<string> | undefined {
  const names = new Set<string>();
  const reached = new Set([facts]);
  for (const current of reached) {
    for (const { name, isNested } of current.blocks) {
      if (current === facts && !isNested) continue;
      if (name === undefined) return undefined;
      names.add(name);
    }
    // A layout may only ask whether a block is filled.
    for (const [, name] of current.source.matchAll(/\$blocks(?:\??\.|\[['"])([^\s'"()?&|}%]+)/g)) names.add(name!);
    // A component gets none of the blocks around it.
    for (const { filename } of [...current.layouts, ...current.includes.filter(({ slots }) => !slots)]) {
      const next = graph.factsOf(filename);
      if (!next || next === facts) return undefined;
      reached.add(next);
    }
  }
  return names;
}
