// From what TypeScript says of a template's code to what is wrong in the template.
import ts from 'typescript';
import { withoutOurNames } from '../virtual/prelude.js';
import { holds, type Mapping, type Range, type Virtual } from '../virtual/virtual.js';

export interface TypeProblem extends Range {
  code: 'type' | 'undeclared-name' | 'invalid-declaration' | 'too-large';
  message: string;
}

/** What plain JavaScript does, and a template has no way to annotate. */
const JAVASCRIPT = new Set([
  2454, // A variable is used before it is assigned.
  2683, // `this` has no type.
  2695, // The left side of a comma is unused.
  2869, // The right side of ?? is unreachable.
  2872, // This is always truthy.
  2873, // This is always falsy.
]);
const NO_SUCH_MEMBER = new Set([2339, 2551, 7053]);
const WRONG_ARGUMENTS = new Set([2322, 2345, 2353, 2554, 2555, 2559, 2561, 2739, 2740, 2741, 2769]);
const NOTHING_IN_COMMON = 2559;
const TOO_LARGE = 2563;

/** `file` is the template's TypeScript in the program. */
export function problemsOf(virtual: Virtual, program: ts.Program, file: ts.SourceFile): TypeProblem[] {
  const problems: TypeProblem[] = virtual.problems.map((problem) => ({ ...problem, code: 'invalid-declaration' }));
  // The compiler has read the tags already. A type that does not parse takes the rest of the code with it.
  const broken = program.getSyntacticDiagnostics(file).at(0);
  const declaration = virtual.mappings.findLast(
    ({ role, generated }) => role === 'declaration' && generated.start <= (broken?.start ?? -1),
  );
  if (broken && declaration && broken.start < virtual.code.indexOf('\ndeclare const $imports'))
    return [...problems, { ...declaration.source, code: 'invalid-declaration', message: messageOf(broken) }];

  const diagnostics = virtual.isTooDeep ? undefined : diagnosticsOf(program, file);
  if (!diagnostics) {
    const message = 'this template is too large or too deep for TypeScript to check. Move parts of it into includes';
    return [{ start: 0, end: 0, code: 'too-large', message }];
  }
  const seen = new Set<string>();
  for (const diagnostic of diagnostics) {
    const problem = problemOf(diagnostic, virtual);
    if (!problem) continue;
    const key = `${problem.start} ${problem.message}`;
    if (!seen.has(key)) problems.push(problem);
    seen.add(key);
  }
  return problems.sort((a, b) => a.start - b.start);
}

/** Undefined where TypeScript gives up, or runs out of stack. */
function diagnosticsOf(program: ts.Program, file: ts.SourceFile): readonly ts.Diagnostic[] | undefined {
  try {
    const diagnostics = program.getSemanticDiagnostics(file);
    return diagnostics.some(({ code }) => code === TOO_LARGE) ? undefined : diagnostics;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function problemOf(diagnostic: ts.Diagnostic, virtual: Virtual): TypeProblem | undefined {
  const { code, start = 0, length = 0 } = diagnostic;
  const place = placeOf({ start, end: start + length }, virtual.mappings);
  if (!place || virtual.mended.some((tag) => tag.start <= place.start && place.start <= tag.end)) return undefined;
  const { role, ...range } = place;
  const message = messageOf(diagnostic);
  if (role === 'field') {
    if (!NO_SUCH_MEMBER.has(code) || virtual.isPartial) return undefined;
    const hint = / Did you mean '[^']+'\?$/.exec(message)?.[0] ?? '';
    const name = virtual.code.slice(start, start + length);
    return {
      ...range,
      code: 'undeclared-name',
      message: `'${name}' is not in the data that this template declares.${hint}`,
    };
  }
  if (role === 'passed') {
    if (code === NOTHING_IN_COMMON) return undefined;
    return { ...range, code: 'type', message: `this template's data does not fit the one that it names. ${message}` };
  }
  if (role === 'import' || role === 'target') return undefined;
  return role === 'declaration' || isMistake(diagnostic, message, virtual)
    ? { ...range, code: 'type', message }
    : undefined;
}

function isMistake({ code, start = 0 }: ts.Diagnostic, message: string, virtual: Virtual): boolean {
  // That a filter is not registered is another finding, and one without a type is no mistake.
  if (NO_SUCH_MEMBER.has(code) && virtual.filterNames.some((name) => holds(name, start))) return false;
  // Without types for its data, a template is plain JavaScript. What it passes to typed code can still be wrong.
  if (!virtual.isDeclared) return WRONG_ARGUMENTS.has(code) && virtual.calls.some((call) => holds(call, start));
  const isImplicitAny = code >= 7000 && code < 8000 && !(code === 7053 && message.includes(`type '"`));
  return !isImplicitAny && !JAVASCRIPT.has(code) && !message.includes("'$imports'");
}

/** All that was written of a range of the code, or else its tag. */
function placeOf({ start, end }: Range, mappings: readonly Mapping[]): (Range & Pick<Mapping, 'role'>) | undefined {
  const touched = mappings.filter(({ generated }) => generated.start < end && start < generated.end);
  const written = touched.filter(({ role }) => role !== 'tag');
  if (written.length === 0) return touched.map(({ source, role }) => ({ ...source, role })).at(0);
  const ranges = written.map(({ source, generated, role }) =>
    role === 'passed'
      ? source
      : {
          start: source.start + Math.max(0, start - generated.start),
          end: source.end - Math.max(0, generated.end - end),
        },
  );
  return {
    start: Math.min(...ranges.map((range) => range.start)),
    end: Math.max(...ranges.map((range) => range.end)),
    role: written[0]!.role,
  };
}

function messageOf({ messageText }: ts.Diagnostic): string {
  return withoutOurNames(ts.flattenDiagnosticMessageText(messageText, '\n'));
}
