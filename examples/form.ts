// A sign-up form whose model holds only valid values, and which reports every mistake at once.
import { data, derive, formatIssue, type Infer, newtype, parse, t } from "bifocal";

const Name = newtype("Name", t.string, {
  normalize: (text) => text.trim().replace(/\s+/g, " "),
  check: (text) => text !== "" || "is required",
});

const Email = newtype("Email", t.string, {
  normalize: (text) => text.trim().toLowerCase(),
  check: (text) => /^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(text) || "must look like name@example.com",
});

const Password = newtype("Password", t.string, {
  check: (text) => text.length >= 10 || "needs at least 10 characters",
  redact: true,
});

const Seats = newtype("Seats", t.number, {
  check: (count) => (Number.isInteger(count) && count >= 2) || "must be a whole number, 2 or more",
});

// A rule about several fields is a newtype over their struct. It runs once each of them is valid.
const Team = newtype("Team", t.struct({ seats: Seats, invited: t.array(Email) }), {
  check: ({ seats, invited }) => invited.length < seats || `has ${seats} seats, and you need one yourself`,
});

const Plan = data("Plan", { Solo: {}, Shared: { team: Team } });

const SignUp = t.struct({ name: Name, email: Email, password: Password, plan: Plan });
type SignUp = Infer<typeof SignUp>;

/** Has nothing to check: no other way to get a `SignUp` compiles. */
const welcome = ({ email, plan }: SignUp): string =>
  Plan.match(plan, {
    Solo: () => `Welcome, ${email}`,
    Shared: ({ team }) => `Welcome, ${email}; seats still free: ${team.seats - team.invited.length - 1}`,
  });

function submit(form: unknown): void {
  const result = parse(SignUp, form);
  if (result.tag === "Left") console.log(["Refused:", ...result.value.map(formatIssue)].join("\n  "));
  else console.log(`${welcome(result.value)}\n  ${derive(SignUp).show(result.value)}`);
}

const account = { name: " Front  desk ", email: "Desk@Example.com", password: "correct horse" };
const shared = (seats: number, ...invited: string[]) => ({ tag: "Shared", team: { seats, invited } });

submit({ name: " ", email: "desk", password: "horse", plan: shared(2.5, "a@example.com", "b@") });
submit({ ...account, plan: shared(2, "a@example.com", "b@example.com") });
submit({ ...account, plan: shared(3, "A@example.com") });
