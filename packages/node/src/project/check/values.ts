// The warnings that only the values of a render can give. In debug mode, generated code shows the values that the
// compiler's warnings/watches.ts has chosen, and this file judges them.
import { isPromise, type ValueUse } from '@onca/runtime/internal';
import type { Finding } from './findings.js';

export interface SeenValue {
  use: ValueUse;
  value: unknown;
  name?: string;
}

type Warn = (warning: Pick<Finding, 'code' | 'message'>) => void;

const AWAIT = 'Await it in the program, or in an async render write await before it';
const ARROW_FUNCTION = /^(?:async\s*)?(?:\([^)]*\)|[\w$]+)\s*=>/;

export function judgeValue({ use, value, name = '' }: SeenValue, warn: Warn): void {
  const ifPromise = (effect: string): void => {
    if (isPromise(value)) warn({ code: 'unawaited-promise', message: `${effect}. ${AWAIT}` });
  };
  switch (use) {
    case 'condition':
      return ifPromise('this condition is a promise, and so always true');
    case 'owner':
      if (!isPromise(value) || name in value) return;
      return ifPromise(`this tag reads '${name}' of a promise, which has no such field`);
    case 'data':
      ifPromise('the data of this tag is a promise, and a synchronous render cannot wait for its fields');
      return judgeData(value, warn);
    case 'awaited-data':
      // Not `value.then`, which a subclass may take as a sign that someone wants the result.
      if (!isPromise(value)) return judgeData(value, warn);
      return void Promise.prototype.then.call(value, (data) => judgeData(data, warn)).catch(() => undefined);
    case 'printed':
      if (typeof value !== 'function' || !needsItsObject(value)) return;
      return warn({
        code: 'uncalled-method',
        message: "this tag prints a method, which is called without its object as 'this'. Write () after its name",
      });
    case 'set-in-each':
    case 'set-in-block':
      if (!(name in Object(value)) || name in Object.prototype) return;
      return warn({
        code: use,
        message: `this makes a new '${name}', which hides that of the data, and is undefined where this tag does not run. To change the outer one, write <% ${name} = … %>`,
      });
  }
}

function judgeData(data: unknown, warn: Warn): void {
  if (data !== undefined && data !== null) return;
  warn({
    code: 'missing-data',
    message: `the data of this tag is ${String(data)}, so the template that it names gets all of this template's data. Put an if around the tag, or write ?? {} after the data`,
  });
}

/** Whether a function uses `this`. A built-in one has no source, so it counts if strings have it, as `trim`. */
function needsItsObject(method: object): boolean {
  const source = Function.prototype.toString.call(method);
  const { name } = method as { name: string };
  return Reflect.get(String.prototype, name) === method || (/\bthis\b/.test(source) && !ARROW_FUNCTION.test(source));
}
