// Where the playground keeps what is typed. A state is `{ templates: [{ name, source }], data }`. The fragment of the
// address holds it, for sharing: a fragment is never sent to a server. The tab's storage holds it too, with the states
// that Undo goes back to, since a link to the playground has no fragment.
const PREFIX = '#state=';
const KEY = 'onca-playground';

export function writeAddress(state) {
  history.replaceState(history.state, '', PREFIX + encodeURIComponent(JSON.stringify(state)));
}

/** Undefined if the address has no state. It throws for a state that is damaged. */
export function readAddress() {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const { templates, data } = JSON.parse(decodeURIComponent(location.hash.slice(PREFIX.length)));
  if (templates.length === 0) throw new Error('there is no template');
  return {
    templates: templates.map(({ name, source }) => ({ name: String(name), source: String(source) })),
    data: String(data),
  };
}

export function saveInTab(state, earlierStates) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ state, earlierStates }));
  } catch {
    // The storage is full or forbidden. The address still has the state.
  }
}

/** What `saveInTab` was last given in this tab, or nothing. */
export function loadFromTab() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}
