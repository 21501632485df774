export default {
  test: {
    include: ["test/*.test.ts"],
    testTimeout: 60_000,
    coverage: {
      include: ["index.ts", "lib/**/*.ts"],
      reporter: ["text"],
      skipFull: true,
      thresholds: { lines: 99, branches: 93 },
    },
  },
};
