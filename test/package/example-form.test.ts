import { expect, it } from "vitest";
import { runExample } from "./example-run.js";

it("reports every error of a form, and never its password", () => {
  const { status, stdout } = runExample("form");
  expect(status).toBe(0);
  expect(stdout.split("\n").slice(0, 9)).toEqual([
    "Refused:",
    "  name: is required",
    "  email: must look like name@example.com",
    "  password: needs at least 10 characters",
    "  plan.team.seats: must be a whole number, 2 or more",
    "  plan.team.invited[1]: must look like name@example.com",
    "Refused:",
    "  plan.team: has 2 seats, and you need one yourself",
    "Welcome, desk@example.com; seats still free: 1",
  ]);
  expect(stdout).toContain(
    'name: Name("Front desk"), email: Email("desk@example.com"), password: Password(<redacted>)',
  );
  expect(stdout).not.toContain("horse");
});
