import fc from 'fast-check';

// `npm run test:quick` tries only the first samples of a property that is slow.
const limit = process.env.npm_lifecycle_event === 'test:quick' ? { interruptAfterTimeLimit: 60 } : {};
fc.configureGlobal({ seed: 1992, numRuns: 60, ...limit });
