// Where the playground keeps what is typed. A state is `{ templates: [{ name, source }], data }`. The fragment of the
// address holds it, for sharing: a fragment is never sent to a server. The tab's storage holds it too, with the states
// for Undo and Redo, since a link to the playground has no fragment.
const PREFIX = '#state=';
const KEY = 'onca-playground';

/** By `tab`, a tab tells an address in its own history from a link that someone has sent. */
export function writeAddress(state, tab) {
  history.replaceState(history.state, '', PREFIX + encodeURIComponent(JSON.stringify({ ...state, tab })));
}

/** Undefined if the address has no state. It throws for a state that is damaged. */
export function readAddress() {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const { templates, data, tab } = JSON.parse(decodeURIComponent(location.hash.slice(PREFIX.length)));
  if (templates.length === 0) throw new Error('there is no template');
  const texts = templates.map(({ name, source }) => ({ name: String(name), source: String(source) }));
  return { state: { templates: texts, data: String(data) }, tab };
}

export function saveInTab(work) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(work));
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
