import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { until, useRig } from "./rig.js";
import { startS3 } from "./servers.js";

const rig = useRig();

test("a task that fails for good ends the run with its cause, and leaves no output, spill or task", async () => {
  const redis = await rig.redis();
  mkdirSync(rig.path("elsewhere"));
  rig.worker(redis, ["--store", "elsewhere"]);
  const command = rig.cluster(redis);
  expect(await command.ended).toBe(1);
  expect(command.said).toMatch(
    /Error: a task for .*countries.geojson has failed: .* is missing from the store; do all machines share it\?\n$/,
  );
  expect([existsSync(rig.path("map.pmtiles")), readdirSync(rig.path("store"))]).toEqual([false, []]);
  expect(Object.values(await rig.queue(redis).getJobCounts()).filter(Boolean)).toEqual([]);
});

test("a worker refuses other kinds of task and keys outside the store, and works on", async () => {
  const redis = await rig.redis();
  const [queue, command] = [rig.queue(redis), rig.cluster(redis)];
  await command.says(/Waiting for a worker/);
  command.signal("SIGSTOP");
  const [{ data }] = await queue.getWaiting();
  writeFileSync(rig.path("private.bin"), "private");
  const withTask = (change) => ({ ...data, task: { ...data.task, ...change } });
  const withKey = (key) => withTask({ inputs: [{ key, offset: 0, length: 7 }] });
  const cases = [
    [withTask({ kind: "unzip" }), /not a kind of task/],
    [withTask({ kind: "constructor" }), /not a kind of task/],
    [{}, /not a kind of task/],
    [withTask({ settings: { ...data.task.settings, build: "older" } }), /not the same version/],
    [withKey("../../private.bin"), /outside its store/],
    [withKey(rig.path("private.bin")), /outside its store/],
    [{ ...data, run: ".." }, /outside its store/],
  ];
  const jobs = await queue.addBulk(cases.map(([data]) => ({ name: "split", data })));
  // A worker with a store of its own does not go where a task points.
  const stray = await queue.add("split", { ...withTask({ levels: 1 }), store: rig.path("redis") });
  rig.worker(redis, ["--store", "store"]);
  await until(async () => (await queue.getJobCountByTypes("waiting", "active")) === 0);
  for (const [i, { id }] of jobs.entries()) expect((await queue.getJob(id)).failedReason).toMatch(cases[i][1]);
  expect([await stray.getState(), readdirSync(rig.path("redis"))]).toEqual(["completed", []]);
  expect(readFileSync(rig.path("private.bin"), "utf8")).toBe("private");
  command.signal("SIGCONT");
  await rig.expectSameBytes(command);
});

test("no error prints a password", async () => {
  const [redis, s3] = [await rig.redis(), await startS3(rig.path("s3"))];
  rig.onEnd(s3.close);
  const { host, port } = redis.connection;
  const wrong = `redis://:hunter2@${host}:${port}`;
  const env = { ...s3.env, GEO_DEBUG: "1" };
  async function expectRefusal(command, message) {
    expect([await command.ended, command.said]).toEqual([1, expect.stringMatching(message)]);
    expect(command.said).not.toContain("hunter2");
  }
  await expectRefusal(rig.worker({ url: wrong }, [], env), /cannot use the queue at .*WRONGPASS/);
  await expectRefusal(
    rig.worker({ url: `redis://${host}:${port}` }, [], { GEO_QUEUE_PASSWORD: "hunter2" }),
    /WRONGPASS/,
  );
  await expectRefusal(rig.worker({ url: wrong.replace("hunter2", "a/hunter2") }, [], env), /percent-encoded/);
  await expectRefusal(rig.worker({ url: wrong.replace("hunter2", "%hunter2") }, [], env), /percent-encoded/);
  await expectRefusal(rig.tiles(["--store", "s3://me:hunter2@maps"], env), /--store must be/);
  await expectRefusal(rig.tiles(["--store", "s3://maps"], { ...env, AWS_SECRET_ACCESS_KEY: "hunter2" }), /403/);
  await redis.kill();
  await expectRefusal(rig.tiles(["--queue", wrong, "--store", "store"], env), /cannot use the queue at .*ECONNREFUSED/);
});
