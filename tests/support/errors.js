/** What a call throws. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** What a call gives or throws, in a form that can be compared. */
export async function outcomeOf(call) {
  try {
    return { output: await call() };
  } catch ({ name, code, filename, line, column }) {
    return { error: { name, code, filename, line, column } };
  }
}
