// The playground's state, in the fragment of its address. A fragment is never sent to a server.
const PREFIX = '#state=';

export function writeState(state) {
  history.replaceState(history.state, '', PREFIX + encodeURIComponent(JSON.stringify(state)));
}

/** Undefined if the address has none. It throws for one that is damaged. */
export function readState() {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const { templates, data } = JSON.parse(decodeURIComponent(location.hash.slice(PREFIX.length)));
  if (templates.length === 0) throw new Error('there is no template');
  return {
    templates: templates.map(({ name, source }) => ({ name: String(name), source: String(source) })),
    data: String(data),
  };
}
