/**
 * `indexOf` for positions that never decrease, with `Infinity` for no match.
 * It keeps its last answer, so all calls together read the text once.
 */
export function searcher(text: string, wanted: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) {
      const index = text.indexOf(wanted, from);
      found = index < 0 ? Infinity : index;
    }
    return found;
  };
}
