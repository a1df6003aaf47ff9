// However the tasks are run, and whatever befalls them, the archive is that of one thread.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { until, useRig } from "./rig.js";
import { startS3 } from "./servers.js";

const rig = useRig();
const SHORT_LEASE = ["--lease", "3"];

const stageOf = ({ name }) => (name === "pack" ? "reading" : "tiling");

/** Freezes a worker while it holds a task that it has not finished, and gives that task. */
async function freezeInMidTask(worker, queue, stage = "tiling") {
  for (;;) {
    await until(async () => (await queue.getActive()).some((job) => job && stageOf(job) === stage));
    worker.signal("SIGSTOP");
    // What it had sent before must reach Redis first.
    const [before] = await queue.getActive();
    await sleep(200);
    const [after] = await queue.getActive();
    if (after && after.id === before?.id) return after;
    worker.signal("SIGCONT");
  }
}

test("on many threads", async () => {
  await rig.expectSameBytes(rig.tiles(["--threads", "3"]));
  expect(readdirSync(rig.path())).toEqual(["map.pmtiles"]);
});

test("on a cluster, which first says that it waits for a worker", async () => {
  const redis = await rig.redis();
  const command = rig.cluster(redis);
  await command.says(/Waiting for a worker. Start one with: geo worker --queue redis:\/\/127.0.0.1:\d+/);
  const workers = [rig.worker(redis), rig.worker(redis, ["--store", rig.path("store")])];
  await rig.expectSameBytes(command);
  expect(Object.values(await rig.queue(redis).getJobCounts()).filter(Boolean)).toEqual([]);
  for (const worker of workers) {
    await worker.says(/Taking tasks/);
    expect(await worker.kill("SIGINT")).toBe(0);
  }
  expect([command, ...workers].map(({ said }) => said).join()).not.toContain(redis.connection.password);
});

test("on a cluster that shares S3", async () => {
  const [redis, s3] = [await rig.redis(), await startS3(rig.path("s3"))];
  rig.onEnd(s3.close);
  const objects = () => readdirSync(rig.path("s3"), { recursive: true }).filter((name) => /\.(bin|json)/.test(name));
  const command = rig.tiles(["--queue", redis.url, "--store", "s3://maps/some place"], s3.env);
  await command.says(/Waiting for a worker/);
  expect(objects().length).toBeGreaterThan(1);
  rig.worker(redis, ["--threads", "2"], s3.env);
  await rig.expectSameBytes(command);
  expect(objects()).toEqual([]);
});

test.each(["reading", "tiling"])("when a worker is killed in a task of %s", async (stage) => {
  const redis = await rig.redis();
  const [queue, command, doomed] = [rig.queue(redis), rig.cluster(redis), rig.worker(redis, SHORT_LEASE)];
  await freezeInMidTask(doomed, queue, stage);
  await doomed.kill();
  expect(await queue.getActiveCount()).toBe(1);
  rig.worker(redis, SHORT_LEASE);
  await rig.expectSameBytes(command);
});

test("when a worker that was given up comes back, and finishes a task that another has done", async () => {
  const redis = await rig.redis();
  const [queue, command, slow] = [rig.queue(redis), rig.cluster(redis), rig.worker(redis, SHORT_LEASE)];
  const { id } = await freezeInMidTask(slow, queue);
  // The run must still be going when it wakes.
  command.signal("SIGSTOP");
  rig.worker(redis, SHORT_LEASE);
  await until(async () => (await queue.getJobState(id)) === "completed");
  slow.signal("SIGCONT");
  command.signal("SIGCONT");
  await rig.expectSameBytes(command);
});

test.each([
  ["with its data", true],
  ["without its data", false],
])("when Redis restarts %s", async (_, isDurable) => {
  const redis = await rig.redis(isDurable);
  const [command, worker] = [rig.cluster(redis), rig.worker(redis, SHORT_LEASE)];
  await freezeInMidTask(worker, rig.queue(redis));
  await redis.kill();
  worker.signal("SIGCONT");
  await command.says(/Lost the queue/);
  await redis.start();
  await rig.expectSameBytes(command);
  expect(command.said + worker.said).not.toContain(redis.connection.password);
});

test("when every task runs twice at once", async () => {
  const redis = await rig.redis();
  const queue = rig.queue(redis);
  await queue.pause();
  const command = rig.cluster(redis);
  rig.worker(redis, ["--threads", "2"]);
  let isOver = false;
  void command.ended.then(() => (isOver = true));
  const kinds = new Set();
  // The command is held while its tasks are done. Each goes to both threads before its own turn.
  while (await until(async () => isOver || (await queue.getWaitingCount()) > 0).then(() => !isOver)) {
    command.signal("SIGSTOP");
    for (const { name, data } of await queue.getWaiting()) {
      kinds.add(name);
      await queue.addBulk([1, 2].map(() => ({ name, data, opts: { lifo: true } })));
    }
    await queue.resume();
    await until(async () => (await queue.getJobCountByTypes("waiting", "active")) === 0);
    await queue.pause();
    command.signal("SIGCONT");
  }
  await rig.expectSameBytes(command);
  expect(await queue.getFailedCount()).toBe(0);
  expect([...kinds].sort()).toEqual(["cut", "cutSketch", "joinSketches", "pack", "split"]);
});

/** Stops a run when its input is read and its first splits are done, and gives the results. */
async function stopHalfWay(redis, args) {
  const queue = rig.queue(redis);
  for (let isSplit = false; !isSplit;) {
    const command = rig.cluster(redis, args);
    await command.says(/Waiting for a worker/);
    expect(await command.kill("SIGINT")).toBe("SIGINT");
    isSplit = (await queue.getWaiting()).some(({ name }) => name === "split");
    const worker = rig.worker(redis);
    await until(async () => (await queue.getJobCountByTypes("waiting", "active")) === 0);
    await worker.kill();
  }
  expect(rig.results().length).toBeGreaterThan(1);
  return rig.results();
}

test("when a stopped run is repeated, which does no finished task again", async () => {
  const redis = await rig.redis();
  const results = await stopHalfWay(redis);
  const inodes = results.map((path) => statSync(path).ino);
  const command = rig.cluster(redis);
  await command.says(/Going on from the finished tasks[^]*Waiting for a worker/);
  // The first tasks, those of the whole world, are done.
  const waiting = await rig.queue(redis).getWaiting();
  expect(
    waiting.filter(({ data: { task } }) => task.kind === "pack" || (task.kind === "split" && task.tile.z === 0)),
  ).toEqual([]);
  expect(results.map((path) => statSync(path).ino)).toEqual(inodes);

  // Threads go on where a cluster has stopped.
  await command.kill();
  await rig.expectSameBytes(rig.tiles(["--store", "store", "--threads", "1"]));
});

test("when the stopped run had other options", async () => {
  await stopHalfWay(await rig.redis(), ["--tolerance", "9"]);
  const command = rig.tiles(["--store", "store", "--threads", "1"]);
  await rig.expectSameBytes(command);
  expect(command.said).not.toContain("Going on");
});

test("when the stopped run had other input under the same name", async () => {
  const original = readFileSync(rig.inputs[0], "utf8");
  writeFileSync(rig.inputs[0], original.replace("Fiji", "Viti"));
  await stopHalfWay(await rig.redis()).finally(() => writeFileSync(rig.inputs[0], original));
  await rig.expectSameBytes(rig.tiles(["--store", "store", "--threads", "1"]));
});
