import { setsOf, viewOf } from '../workloads.js';

/** For an engine: a function from a workload's name to its page, which has the next set of data each time. */
export async function rendererFor(engine, variant) {
  const { prepare } = await import(`../engines/${engine}.js`);
  const routes = new Map();
  return (name, response) => {
    if (!routes.has(name)) routes.set(name, { render: prepare(viewOf(name), variant), sets: setsOf(name), count: 0 });
    const route = routes.get(name);
    return route.render(route.sets[route.count++ % route.sets.length], response);
  };
}

/** Each server gives a request listener, for which a path is the name of a workload. */
export async function listenerFor(engine, variant) {
  const render = await rendererFor(engine, variant);
  return ({ url }, response) => {
    const page = render(url.slice(1), response);
    if (page === undefined) return;
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.end(page);
  };
}
