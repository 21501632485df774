export default {
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 60_000,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    coverage: {
      include: ["index.ts", "lib/**/*.ts"],
      reporter: ["text"],
      skipFull: true,
      thresholds: { lines: 99, branches: 93 },
    },
  },
};
