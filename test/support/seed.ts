import fc from "fast-check";

// Property tests draw the same inputs on every run. SEED=123 explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
