import { fork } from "node:child_process";
import { join } from "node:path";
import type { Answers, Question } from "./task.js";

/** A running library. */
export interface Contestant {
  ask<K extends keyof Answers>(kind: K, row: string, milliseconds?: number): Promise<Answers[K]>;
  stop(): void;
}

/** Starts `bench/entries/<entry>.ts`, as staged in `stage`, in a plain Node process of its own. */
export async function launch(stage: string, entry: string): Promise<Contestant> {
  const child = fork(join(stage, "harness/worker.js"), [join(stage, "entries", `${entry}.js`)], {
    execArgv: ["--expose-gc", ...(process.env.BENCH_NODE_FLAGS?.split(" ") ?? [])],
    // Several peers leave their development checks out in production.
    env: { ...process.env, NODE_ENV: "production" },
  });
  const reply = <A>(): Promise<A> =>
    new Promise((resolve, reject) => {
      const died = (): void => reject(new Error(`bench/entries/${entry}.ts stopped with the error above`));
      child.once("exit", died).once("message", (answer) => {
        child.off("exit", died);
        resolve(answer as A);
      });
    });
  await reply();
  return {
    ask(kind, row, milliseconds = 0) {
      child.send({ kind, row, milliseconds } satisfies Question);
      return reply();
    },
    stop: () => void (child.connected && child.disconnect()),
  };
}
