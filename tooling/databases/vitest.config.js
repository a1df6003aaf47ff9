export default {
  test: { globalSetup: "test/servers.js", testTimeout: 60_000, hookTimeout: 60_000 },
};
