import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isAppend } from '../analyze/effects.js';
import { literalText, withoutParentheses } from '../ast.js';
import type { Hold } from '../contexts/contexts.js';
import type { FormTraits } from './context.js';

/** A statement of the draft, by what it means for the output. */
export type PlanStep =
  TextStep | ValueStep | BranchStep | { kind: 'statement'; node: AnyNode } | { kind: 'hold'; hold: Hold };

interface TextStep {
  kind: 'text';
  text: string;
}

export interface ValueStep {
  kind: 'value';
  start: number;
  isEscaped: boolean;
  /** The arguments of `$escape`, of which only the first is printed. `{{a, b}}` has two, and `{{}}` has none. */
  values: AnyNode[];
}

export interface BranchStep {
  kind: 'branch';
  start: number;
  test: AnyNode;
  then: PlanStep[];
  otherwise: PlanStep[];
}

/**
 * Text next to an `if` is copied into each of its branches. These limits keep the code from growing more than a few
 * times.
 */
const MAX_COPIES = 6;
const MAX_COPIED_LENGTH = 512;

/**
 * Turns statements into steps that write as few pieces as they can, since long pieces flatten and copy faster.
 * `<p>{{if a}}x{{/if}}</p>` becomes one branch, which writes either `<p>x</p>` or `<p></p>`.
 */
export function plan(statements: readonly AnyNode[], analysis: Analysis, form: FormTraits): PlanStep[] {
  const steps: PlanStep[] = [];
  for (const node of statements) {
    if (node.type === 'EmptyStatement') continue;
    for (const step of withHolds(stepOf(node, analysis, form), analysis.contexts?.holds.get(node.start))) {
      if (analysis.canObserveOutput) steps.push(step);
      // A slot prints nothing in its place, so the text after it can join the text before it.
      else if (step.kind === 'text' && isSlot(steps.at(-1), analysis)) pushAll(steps, [step, steps.pop()!]);
      else push(steps, step);
    }
  }
  return steps;
}

export function statementsOf(node: AnyNode | null | undefined): AnyNode[] {
  return !node ? [] : node.type === 'BlockStatement' ? node.body : [node];
}

/** Cuts a text where the value of an attribute that is held back starts or ends. */
function withHolds(step: PlanStep, holds: readonly Hold[] | undefined): PlanStep[] {
  if (!holds || step.kind !== 'text') return [step];
  const partFrom = (start: number, next: Hold | undefined): PlanStep => ({
    kind: 'text',
    text: step.text.slice(start, next?.index),
  });
  return [
    partFrom(0, holds[0]),
    ...holds.flatMap((hold, index): PlanStep[] => [{ kind: 'hold', hold }, partFrom(hold.index, holds.at(index + 1))]),
  ];
}

function stepOf(node: AnyNode, analysis: Analysis, form: FormTraits): PlanStep {
  const { start } = node;
  if (node.type === 'IfStatement') {
    const then = plan(statementsOf(node.consequent), analysis, form);
    return {
      kind: 'branch',
      start,
      test: node.test,
      then,
      otherwise: plan(statementsOf(node.alternate), analysis, form),
    };
  }
  if (node.type !== 'ExpressionStatement') return { kind: 'statement', node };
  const { expression } = node;
  if (analysis.meanings.get(expression) === 'text')
    return { kind: 'text', text: analysis.draft.texts.get(start) ?? '' };
  if (!isAppend(expression, analysis)) return { kind: 'statement', node };

  const call = analysis.calls.get(expression.right);
  // Printing what `include` returns is the same as letting it print.
  if (call?.kind === 'include' && !analysis.canObserveOutput)
    return { kind: 'statement', node: { ...node, expression: call.site.node } };
  const isEscaped = call?.kind === '$escape';
  const values = isEscaped ? call.site.node.arguments : [expression.right];
  const isPlain = !form.hooked && !analysis.contexts?.escapers.get(start)?.steps.length;
  const isFoldable = values.length === 1 && !analysis.canObserveOutput && (!isEscaped || isPlain);
  return (isFoldable && constantOf(values[0]!, start, isEscaped)) || { kind: 'value', start, isEscaped, values };
}

/**
 * Turns a literal into text, and `{{odd ? 'a' : 'b'}}` into text in two branches. Undefined for any other value, and
 * for a literal that escaping would change.
 */
function constantOf(value: AnyNode, start: number, isEscaped: boolean): PlanStep | undefined {
  const node = withoutParentheses(value);
  if (node.type !== 'ConditionalExpression') {
    const text = literalText(node);
    return text === undefined || (isEscaped && /["&'<>]/.test(text)) ? undefined : { kind: 'text', text };
  }
  const then = constantOf(node.consequent, start, isEscaped);
  const otherwise = then && constantOf(node.alternate, start, isEscaped);
  return otherwise && { kind: 'branch', start, test: node.test, then: [then], otherwise: [otherwise] };
}

// The functions below move text past conditions and slots. That is valid where the template cannot observe its output,
// since a condition then neither writes output nor reads it.

function isSlot(step: PlanStep | undefined, { calls }: Analysis): boolean {
  const node = step?.kind === 'statement' ? step.node : undefined;
  return node?.type === 'ExpressionStatement' && calls.get(node.expression)?.kind === 'slot';
}

function pushAll(steps: PlanStep[], more: readonly PlanStep[]): void {
  for (const step of more) push(steps, step);
}

function push(steps: PlanStep[], step: PlanStep): void {
  const last = steps.at(-1);
  if (step.kind === 'text' && last?.kind === 'text') {
    steps[steps.length - 1] = { kind: 'text', text: last.text + step.text };
  } else if (step.kind === 'text' && last?.kind === 'branch' && fits(step, last, -1)) {
    push(last.then, step);
    push(last.otherwise, step);
  } else {
    if (step.kind === 'branch' && last?.kind === 'text' && fits(last, step, 0))
      unshift([step], steps.pop() as TextStep);
    steps.push(step);
  }
}

function unshift(steps: PlanStep[], step: TextStep): void {
  const first = steps.at(0);
  if (first?.kind === 'branch') {
    unshift(first.then, step);
    unshift(first.otherwise, step);
  } else if (first?.kind === 'text') {
    steps[0] = { kind: 'text', text: step.text + first.text };
  } else {
    steps.unshift(step);
  }
}

/** Whether a text is worth copying to the start (`end` is 0) or the end (-1) of every path through the branch. */
function fits({ text }: TextStep, branch: BranchStep, end: 0 | -1): boolean {
  let copies = 0;
  const pending = [branch.then, branch.otherwise];
  for (let steps = pending.pop(); steps && copies + pending.length < MAX_COPIES; steps = pending.pop()) {
    const step = steps.at(end);
    if (step?.kind === 'branch') pending.push(step.then, step.otherwise);
    else copies++;
    if (pending.length === 0) return text.length <= MAX_COPIED_LENGTH;
  }
  return false;
}
