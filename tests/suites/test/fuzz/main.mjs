// Usage: npm run fuzz [-- COUNT [SEED]]
import { fuzz } from './fuzz.mjs';

const [count = 200_000, seed = 1] = process.argv.slice(2).map(Number);
const { faults, ...ends } = await fuzz({ seed, count });
for (const { index, sources, fault } of faults) console.log(`${index}: ${JSON.stringify(sources)}\n  ${fault}`);
console.log({ seed, count, ...ends, faults: faults.length });
process.exitCode = faults.length > 0 ? 1 : 0;
