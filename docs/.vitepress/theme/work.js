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
    notice: '',
    choose: (example) => replace(copyOf(EXAMPLES[example]), `Opened "${example}".`),
    add,
    remove,
    undo,
  });
  let isKept = saved.state !== undefined;
  let addressTimer;

  function replace(state, notice) {
    if (isSame(state, work.state)) return;
    work.earlierStates = [...work.earlierStates, copyOf(work.state)].slice(-MAX_UNDOS);
    Object.assign(work, { state, notice });
  }

  function add() {
    const { templates } = work.state;
    let number = 1;
    while (templates.some(({ name }) => name.replace(/\.art$/, '') === `part${number}`)) number++;
    templates.push({ name: `part${number}`, source: '' });
  }

  function remove(index) {
    const { templates, data } = work.state;
    replace({ templates: templates.filter((_, at) => at !== index), data }, `Removed ${templates[index].name}.`);
  }

  /** What has been typed since is not lost either: it becomes the last state that Undo comes to. */
  function undo() {
    const state = work.earlierStates.pop();
    const isExample = Object.values(EXAMPLES).some((example) => isSame(example, work.state));
    if (!isExample && !work.earlierStates.some((earlier) => isSame(earlier, work.state)))
      work.earlierStates.unshift(copyOf(work.state));
    Object.assign(work, { state, notice: '' });
  }

  function openAddress() {
    try {
      const state = readAddress();
      if (state && isKept) replace(state, 'Opened the link.');
      else if (state) work.state = state;
      else if (isKept) writeAddress(work.state);
    } catch {
      work.notice = 'This link is damaged, perhaps cut short, so it was not opened.';
    }
  }

  function onHashChange({ isTrusted }) {
    // For the link in the top bar, the site's router adds the bare address to the history, and sends this event itself.
    if (!isTrusted && location.hash === '') history.back();
    else openAddress();
  }

  watch(
    () => work.state,
    () => {
      isKept = true;
      saveInTab(work.state, work.earlierStates);
      clearTimeout(addressTimer);
      addressTimer = setTimeout(() => writeAddress(work.state), ADDRESS_PAUSE_MS);
    },
    { deep: true },
  );
  openAddress();
  addEventListener('hashchange', onHashChange);
  onUnmounted(() => {
    removeEventListener('hashchange', onHashChange);
    clearTimeout(addressTimer);
  });
  return work;
}
