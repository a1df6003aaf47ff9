export default {
  test: { include: ["test/*.test.js"], maxWorkers: 2, testTimeout: 120_000, hookTimeout: 600_000 },
};
