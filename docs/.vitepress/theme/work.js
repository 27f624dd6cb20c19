// The user's work. Whatever replaces or removes a part of it first keeps the state for Undo, so no click loses anything.
import { onUnmounted, reactive, watch } from 'vue';
import { EXAMPLES } from './examples.js';
import { loadFromTab, readAddress, saveInTab, writeAddress } from './storage.js';

const MAX_UNDOS = 30;
/** Browsers limit how often the address may be changed. */
const ADDRESS_PAUSE_MS = 200;

const copyOf = (state) => JSON.parse(JSON.stringify(state));
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

export function useWork() {
  const saved = loadFromTab();
  const work = reactive({
    state: saved.state ?? copyOf(Object.values(EXAMPLES)[0]),
    earlierStates: saved.earlierStates ?? [],
    laterStates: saved.laterStates ?? [],
    notice: '',
    choose: (example) => replace(copyOf(EXAMPLES[example]), `Opened "${example}".`),
    add,
    remove,
    undo: () => step(work.earlierStates, work.laterStates, 'Went back. Redo brings back what was here.'),
    redo: () => step(work.laterStates, work.earlierStates, ''),
  });
  const tab = saved.tab ?? Math.random().toString(36).slice(2, 8);
  let isKept = saved.state !== undefined;
  let addressTimer;

  function replace(state, notice) {
    if (isSame(state, work.state)) return;
    const earlierStates = [...work.earlierStates, ...work.laterStates, copyOf(work.state)].slice(-MAX_UNDOS);
    Object.assign(work, { state, notice, earlierStates, laterStates: [] });
  }

  function add() {
    const { templates, data } = work.state;
    let number = 1;
    while (templates.some(({ name }) => name.replace(/\.art$/, '') === `part${number}`)) number++;
    replace({ templates: [...templates, { name: `part${number}`, source: '' }], data }, '');
  }

  function remove(index) {
    const { templates, data } = work.state;
    replace({ templates: templates.filter((_, at) => at !== index), data }, `Removed ${templates[index].name}.`);
  }

  /** Undo and Redo. The present state goes to the other list, with all that has been typed into it. */
  function step(from, to, notice) {
    to.push(copyOf(work.state));
    Object.assign(work, { state: from.pop(), notice });
  }

  function openAddress(isArrival) {
    try {
      const address = readAddress();
      if (!isKept) work.state = address?.state ?? work.state;
      else if (!address) writeAddress(work.state, tab);
      else if (isArrival && address.tab === tab) keepNewest(address.state);
      else replace(address.state, 'Opened the link. Undo brings your work back.');
    } catch {
      work.notice = 'This link is damaged, perhaps cut short, so it was not opened.';
    }
  }

  /** Back, or a reload, has led to an address that this tab wrote earlier. */
  function keepNewest(older) {
    if (isSame(older, work.state)) return;
    work.earlierStates.push(older);
    work.notice = 'This is your newest work. Undo opens what the address held.';
    writeAddress(work.state, tab);
  }

  function onHashChange({ isTrusted }) {
    // For the link in the top bar, the site's router adds the bare address to the history, and sends this event itself.
    if (!isTrusted && location.hash === '') history.back();
    else openAddress(false);
  }

  watch(
    () => work.state,
    () => {
      isKept = true;
      saveInTab({ state: work.state, earlierStates: work.earlierStates, laterStates: work.laterStates, tab });
      clearTimeout(addressTimer);
      addressTimer = setTimeout(() => writeAddress(work.state, tab), ADDRESS_PAUSE_MS);
    },
    { deep: true },
  );
  openAddress(true);
  addEventListener('hashchange', onHashChange);
  onUnmounted(() => {
    removeEventListener('hashchange', onHashChange);
    clearTimeout(addressTimer);
  });
  return work;
}
