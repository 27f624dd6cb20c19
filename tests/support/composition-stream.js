// What a stream with `placeholders: false` sends, for composition-reference.js.
//
// The stream walks the page and waits at each section. Meanwhile other sections end, so a stack holds the pushes of
// all that have ended when the walk reaches it. A push that has missed its stack is printed before its section.
import { allNodes, asShown, fillHoles, textOf } from './composition-output.js';

/** The stream's text, and how many pushes missed their stack. Adds to `doubts` where no rule gives the text. */
export function sendPlainly(output, { pushes, sections, doubts }) {
  const endings = orderOfEndings(sections);
  const [sentStacks, sentSections, sentPushes] = [new Set(), new Set(), new Set()];
  let lastEnded = -1;
  let latePushes = 0;

  const print = (push) => {
    sentPushes.add(push.turn ?? push);
    const content = fillHoles(push.output);
    if (allNodes(content).some((node) => node.section)) doubts.add('a stack holds a section');
    return textOf(content);
  };
  const sendStack = (name) => {
    sentStacks.add(name);
    // The page's own pushes have no section, and so the index -1.
    const ready = pushes.filter(
      (push) => push.name === name && !push.onlyIn && endings.indexOf(push.section) <= lastEnded,
    );
    return asShown(ready).map(print).join('');
  };
  const sendSection = ({ section, inner }) => {
    sentSections.add(section);
    lastEnded = Math.max(lastEnded, endings.indexOf(section));
    const hasMissed = (push) => sentStacks.has(push.name) && !sentPushes.has(push.turn ?? push);
    const late = asShown(pushes.filter((push) => push.section === section && !push.onlyIn && hasMissed(push)));
    const order = [...sentStacks];
    late.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
    latePushes += late.length;
    return late.map(print).join('') + send(inner);
  };
  const sendNode = (node) => {
    if (node.stack) return sendStack(node.stack);
    if (node.section) return sendSection(node);
    return node.inner ? send(node.inner) : node;
  };
  const send = (nodes) => nodes.map(sendNode).join('');

  const text = send(fillHoles(output));
  if (pushes.some(({ section }) => section && !sentSections.has(section)))
    doubts.add('a section that is not shown has pushed');
  return { text, latePushes };
}

/**
 * The test lets one waiting section go on at a time: the one of the lowest rank that has waited longest.
 * That section then runs to its end, and starts the sections within it or within its `catch`.
 */
function orderOfEndings(sections) {
  const startedBy = (parent) => sections.filter((section) => section.parent === parent);
  const waiting = startedBy(undefined);
  const ended = [];
  while (waiting.length > 0) {
    const next = waiting.sort((a, b) => a.rank - b.rank).shift();
    ended.push(next);
    waiting.push(...startedBy(next));
  }
  return ended;
}
