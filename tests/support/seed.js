import fc from 'fast-check';

// The same cases at every run. SEED and RUNS search further, as .ci/run does.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 100) });
