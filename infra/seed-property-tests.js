import fc from 'fast-check';

// Every run tries the same cases, so a failure is never a flake. Set INKTRACK_TEST_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.INKTRACK_TEST_SEED ?? 1) });
