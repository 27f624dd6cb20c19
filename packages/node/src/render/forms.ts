import type { Form } from '@onca/compiler';

const STRING: Form = { output: 'string', hooked: false };
const HOOKED_STRING: Form = { output: 'string', hooked: true };
const ASYNC: Form = { output: 'async', hooked: false };
const HOOKED_ASYNC: Form = { output: 'async', hooked: true };
export const BYTES: Form = { output: 'bytes', hooked: false };

/** Each form is one object, so that forms compare by identity. */
export function formOf(output: 'string' | 'async', hooked: boolean): Form {
  if (output === 'string') return hooked ? HOOKED_STRING : STRING;
  return hooked ? HOOKED_ASYNC : ASYNC;
}
