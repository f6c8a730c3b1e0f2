import { afterEach, expect, test, vi } from "vitest";
import { InputError } from "../scene/errors.ts";
import { WorkerClient } from "./client.ts";
import { serve } from "./serve.ts";

const clients = [];
afterEach(() => {
  clients.splice(0).forEach((client) => client.cancel());
  vi.useRealTimers();
});

/** A client whose workers are message channels within this thread. */
function setUp(timing = {}) {
  const threads = [];
  const calls = [];
  const client = new WorkerClient(() => {
    const { port1, port2 } = new MessageChannel();
    const crash = () => port1.dispatchEvent(new Event("error"));
    const api = {
      echo: (value) => {
        calls.push(value);
        return value;
      },
      hang: () => new Promise(() => {}),
      refuse: () => {
        throw new InputError("layers.0.V", "unknown name", 4);
      },
      fail: () => {
        throw new RangeError("out of range");
      },
      crash: (lives) => (threads.length <= lives ? new Promise(crash) : "survived"),
    };
    serve(api, port2);
    threads.push(port1);
    return Object.assign(port1, { terminate: () => port1.close() });
  }, timing);
  clients.push(client);
  return { client, threads, calls };
}

test("one job runs and only the newest waits", async () => {
  const { client, calls } = setUp();
  const outcomes = await Promise.all([1, 2, 3, 4].map((n) => client.run((api) => api.echo(n))));
  expect(outcomes.map(({ status }) => status)).toEqual(["done", "dropped", "dropped", "done"]);
  expect(calls).toEqual([1, 4]);
});

test("cancelling settles every job, and the client works afterwards", async () => {
  const { client } = setUp();
  const jobs = [client.run((api) => api.hang()), client.run((api) => api.hang())];
  client.cancel();
  expect(await Promise.all(jobs)).toEqual([{ status: "dropped" }, { status: "dropped" }]);
  expect(await client.run((api) => api.echo(5))).toEqual({ status: "done", value: 5 });
});

test("an InputError arrives with its field and position", async () => {
  const { error } = await setUp().client.run((api) => api.refuse());
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ path: "layers.0.V", reason: "unknown name", position: 4 });
});

test("any other error is reported and does not cost the worker", async () => {
  const { client, threads } = setUp();
  const { error } = await client.run((api) => api.fail());
  expect(error).not.toBeInstanceOf(InputError);
  expect(error.message).toBe("out of range");
  await client.run((api) => api.echo(1));
  expect(threads).toHaveLength(1);
});

test("a long job is abandoned for a newer one", async () => {
  const { client, threads } = setUp({ patience: 5 });
  const long = client.run((api) => api.hang());
  expect(await client.run((api) => api.echo(2))).toEqual({ status: "done", value: 2 });
  expect(await long).toEqual({ status: "dropped" });
  expect(threads).toHaveLength(2);
});

test("a long job with no successor runs to its end", async () => {
  const { client } = setUp({ patience: 1 });
  const outcome = await client.run(async (api) => {
    await new Promise((resolve) => setTimeout(resolve, 30));
    return api.echo(7);
  });
  expect(outcome).toEqual({ status: "done", value: 7 });
});

test("a worker that crashes is restarted and its job run again", async () => {
  const outcome = await setUp().client.run((api) => api.crash(1));
  expect(outcome).toEqual({ status: "done", value: "survived" });
});

test("a job that kills every worker fails", async () => {
  const { client, threads } = setUp();
  expect((await client.run((api) => api.crash(Infinity))).status).toBe("failed");
  expect(threads).toHaveLength(3);
});

test("a worker that died without a word is restarted", async () => {
  const { client, threads } = setUp({ silence: 5 });
  await client.run((api) => api.echo(1));
  threads[0].close();
  expect(await client.run((api) => api.echo(2))).toEqual({ status: "done", value: 2 });
});

test("a stream of jobs, each slower than the patience, is not starved", async () => {
  const { client } = setUp({ patience: 2 });
  const slow = async (api) => api.echo(await new Promise((resume) => setTimeout(resume, 60)));
  let answers = 0;
  const ask = async () => {
    if ((await client.run(slow, true)).status === "done") answers++;
  };
  const stream = setInterval(() => void ask(), 3);
  await expect
    .poll(() => answers, { timeout: 4000 })
    .toBeGreaterThan(2)
    .finally(() => clearInterval(stream));
});

test("the last job of a stream does not wait behind a long one, however long the stream's jobs have been", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const { client } = setUp();
  const begin = async (work) => {
    let begun;
    const ready = new Promise((resolve) => (begun = resolve));
    const outcome = client.run((api) => api.echo(0).then(begun).then(work), true);
    await ready;
    return { outcome };
  };
  const first = await begin(() => new Promise((resume) => setTimeout(resume, 20_000)));
  await vi.advanceTimersByTimeAsync(20_000);
  await first.outcome;
  const long = await begin(() => new Promise(() => {}));
  let status = "running";
  void long.outcome.then((outcome) => (status = outcome.status));
  const last = client.run((api) => api.echo(2), true);
  await vi.advanceTimersByTimeAsync(1000);
  expect(status).toBe("dropped");
  expect(await last).toEqual({ status: "done", value: 2 });
});
