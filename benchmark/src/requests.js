// A server's CPU time for a request, less that of a fixed response with the same bytes.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { besideProbes, mapValues, Probe, sample, slownessByRound, summarize } from './measure.js';

const PROCESSES = 2;
const ROUNDS = 15;
const ROUND_MS = 20;
/** V8 needs thousands of requests to optimise the code that runs once for each. */
const WARM_UP_MS = 2000;
const WARM_UP_TURN_MS = 100;
const CONNECTIONS = 4;

/** `check` gets each page. Gives microseconds by workload, then by server, each with the `fixed` time that was taken off. */
export async function raceServers(specs, workloads, check) {
  const samples = Object.fromEntries(workloads.map((workload) => [workload, mapValues(specs, () => [])]));
  for (let generation = 0; generation < PROCESSES; generation++) {
    const servers = {};
    for (const [name, spec] of Object.entries(specs)) servers[name] = await start(spec);
    for (const workload of workloads) {
      const [path, fixedPath] = [`/${workload}`, `/fixed/${workload}`];
      for (const [name, server] of Object.entries(servers)) {
        const response = await fetch(`http://127.0.0.1:${server.port}${path}`);
        const page = await response.text();
        assert.equal(response.status, 200, page);
        check(name, workload, page);
        await server.probe.ask({ path: fixedPath, page });
      }
      // In turns, so that the first server is as warm as the last when the rounds begin.
      for (let elapsed = 0; elapsed < WARM_UP_MS; elapsed += WARM_UP_TURN_MS) {
        for (const server of Object.values(servers)) {
          await load(server, fixedPath, WARM_UP_TURN_MS / 10);
          await load(server, path, WARM_UP_TURN_MS);
        }
      }
      for (const { probe } of Object.values(servers)) probe.pin();
      const measures = mapValues(servers, (server) => async () => {
        const fixed = await load(server, fixedPath, ROUND_MS / 2);
        const { cpu, perSecond } = await load(server, path, ROUND_MS);
        return { fixed: fixed.cpu, whole: cpu, perSecond };
      });
      const measured = await besideProbes(() => sample(measures, ROUNDS));
      mapValues(measured, (rounds, name) => samples[workload][name].push(...rounds));
    }
    for (const { probe, sockets } of Object.values(servers)) {
      for (const socket of sockets) socket.destroy();
      probe.stop();
    }
  }
  return mapValues(samples, summarizeServers);
}

function summarizeServers(byServer) {
  const slowness = slownessByRound(Object.values(byServer).map((rounds) => rounds.map(({ whole }) => whole)));
  return mapValues(byServer, (rounds) => {
    const summarizeTime = (timeOf) => summarize(rounds.map((round, index) => timeOf(round) / slowness[index]));
    return {
      ...summarizeTime(({ whole, fixed }) => whole - fixed),
      whole: summarizeTime(({ whole }) => whole),
      fixed: summarizeTime(({ fixed }) => fixed),
      perSecond: summarize(rounds.map(({ perSecond }, index) => perSecond * slowness[index])),
    };
  });
}

async function start(spec) {
  const probe = new Probe('server.js', ...spec);
  const { port } = await probe.ask({});
  const sockets = Array.from({ length: CONNECTIONS }, () => connect({ port, host: '127.0.0.1', noDelay: true }));
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  return { probe, port, sockets };
}

/** Gives the server's CPU microseconds for a request, and the requests that it has answered in a second. */
async function load({ probe, sockets }, path, milliseconds) {
  const before = await probe.ask({});
  const start = performance.now();
  const counts = await Promise.all(sockets.map((socket) => requestUntil(socket, path, start + milliseconds)));
  const seconds = (performance.now() - start) / 1000;
  const count = counts.reduce((sum, more) => sum + more);
  return { cpu: ((await probe.ask({})).cpu - before.cpu) / count, perSecond: count / seconds };
}

/** One request after another. A client of our own, which does so little that the server is never idle. */
function requestUntil(socket, path, end) {
  const request = `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
  let [count, missing] = [0, 0];
  return new Promise((resolve) => {
    socket.on('data', function read(chunk) {
      if (missing === 0) {
        const headers = chunk.latin1Slice(0, chunk.indexOf('\r\n\r\n') + 4);
        missing = headers.length + Number(/content-length: (\d+)/i.exec(headers)[1]);
      }
      if ((missing -= chunk.length) > 0) return;
      count++;
      if (performance.now() < end) return void socket.write(request);
      socket.off('data', read);
      resolve(count);
    });
    socket.write(request);
  });
}
