import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FormApi } from "@tanstack/react-form";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { describe, expect, it, vi } from "vitest";
import { descriptions } from "./descriptions.js";

const trpc = initTRPC.create();

describe.each(descriptions)("$kind", ({ description, good, parsed, bad, path }) => {
  it("guards a tRPC procedure's input and output", async () => {
    const handler = vi.fn(({ input }) => input);
    const caller = trpc
      .router({
        echo: trpc.procedure.input(description).query(handler),
        good: trpc.procedure.output(description).query(() => good),
        bad: trpc.procedure.output(description).query(() => bad),
      })
      .createCaller({});
    await expect(caller.echo(bad)).rejects.toMatchObject({
      code: "BAD_REQUEST",
      cause: { issues: [expect.anything()] },
    });
    expect(handler).not.toHaveBeenCalled();
    expect(await caller.echo(good)).toStrictEqual(parsed);
    expect(await caller.good()).toStrictEqual(parsed);
    await expect(caller.bad()).rejects.toMatchObject({ code: "INTERNAL_SERVER_ERROR" });
  });

  it("guards a Hono route", async () => {
    const app = new Hono().post("/", sValidator("json", description), (context) =>
      context.json(context.req.valid("json")),
    );
    const post = (body) =>
      app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
    expect(await (await post(good)).json()).toEqual(parsed);
    const refused = await post(bad);
    expect(refused.status).toBe(400);
    expect((await refused.json()).error.map((issue) => issue.path.join("."))).toEqual([path]);
  });

  it("resolves a react-hook-form", async () => {
    const resolve = (values) => standardSchemaResolver(description)(values, undefined, { fields: {} });
    expect(await resolve(good)).toEqual({ values: parsed, errors: {} });
    expect(Object.keys((await resolve(bad)).errors)).toEqual([path || "root"]);
  });

  it.runIf(/^[a-z]/.test(path))("validates a TanStack form", async () => {
    const submit = async (defaultValues) => {
      const onSubmit = vi.fn();
      const form = new FormApi({ defaultValues, validators: { onSubmit: description }, onSubmit });
      await form.handleSubmit();
      return [onSubmit.mock.calls.length, Object.keys(form.state.errorMap.onSubmit ?? {})];
    };
    expect(await submit(good)).toEqual([1, []]);
    expect(await submit(bad)).toEqual([0, [path]]);
  });
});
