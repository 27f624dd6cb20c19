import { workloads } from '../workloads.js';

/** Each server gives a request listener, for which a path is the name of a workload. */
export async function listenerFor(engine, variant) {
  const { prepare } = await import(`../engines/${engine}.js`);
  const routes = new Map(Object.entries(workloads).map(([name, data]) => [`/${name}`, [prepare(name, variant), data]]));
  return ({ url }, response) => {
    const [render, data] = routes.get(url);
    const page = render(data, response);
    if (page === undefined) return;
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.end(page);
  };
}
