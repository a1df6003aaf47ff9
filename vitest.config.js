export default {
  test: { include: ["{packages,tooling}/*/test/**/*.test.{js,ts}"], testTimeout: 120_000 },
};
