import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { initTRPC } from "@trpc/server";
import { data, type Infer, type Input, newtype, t } from "bifocal";
import type { Companion, Description } from "bifocal/runtime";
import { Hono } from "hono";
import { useForm } from "react-hook-form";
import { expectTypeOf } from "vitest";

const Email = newtype("Email", t.string);
type Email = Infer<typeof Email>;
const SignUp = t.struct({ email: Email, tags: t.array(t.string) });
const Invite = newtype("Invite", t.struct({ ...SignUp.fields, seats: t.withDefault(t.number, 1) }));
const Contact = data("Contact", { Mail: { email: Email }, Phone: { digits: t.array(t.number) } });
type Written = { readonly email: Email; readonly tags: readonly string[] };
declare const Generated: Companion<Written>;
declare const Released: Description<Written>;

// tRPC
const trpc = initTRPC.create();
const caller = trpc
  .router({
    email: trpc.procedure.input(Email).query(({ input }) => input),
    signUp: trpc.procedure.input(SignUp).mutation(({ input }) => input.email),
    invite: trpc.procedure.input(Invite).mutation(({ input }) => input.seats),
    contact: trpc.procedure.input(Contact).query(({ input }) => input),
    generated: trpc.procedure.input(Generated).query(({ input }) => input.email),
    released: trpc.procedure.input(Released).query(({ input }) => input.email),
  })
  .createCaller({});
expectTypeOf(caller.email("a")).toEqualTypeOf<Promise<Email>>();
expectTypeOf(caller.signUp({ email: "a", tags: [] })).toEqualTypeOf<Promise<Email>>();
expectTypeOf(caller.invite({ email: "a", tags: [] })).toEqualTypeOf<Promise<number>>();
expectTypeOf(caller.contact({ tag: "Mail", email: "a" })).toEqualTypeOf<Promise<Infer<typeof Contact>>>();
expectTypeOf(caller.generated({ email: "a", tags: [] })).toEqualTypeOf<Promise<Email>>();
expectTypeOf(caller.released({ email: "a", tags: [] })).toEqualTypeOf<Promise<Email>>();
// @ts-expect-error not a string
void caller.email(1);
// @ts-expect-error a field is missing
void caller.signUp({ email: "a" });

// Hono
new Hono().post("/", sValidator("json", Contact), (context) => {
  expectTypeOf(context.req.valid("json")).toEqualTypeOf<Infer<typeof Contact>>();
  return context.text("");
});

// react-hook-form
const hookForm = useForm({ resolver: standardSchemaResolver(Invite), defaultValues: { email: "", tags: [] } });
hookForm.setValue("email", "a");
hookForm.register("tags.0");
// @ts-expect-error no such field
hookForm.register("mail");
hookForm.handleSubmit((invite) => expectTypeOf(invite).toEqualTypeOf<Infer<typeof Invite>>());
useForm({ resolver: standardSchemaResolver(Released), defaultValues: { email: "", tags: [] } });

// TanStack Form
const defaultValues = { email: "", tags: [] as string[] };
for (const schema of [SignUp, Generated, Released])
  useTanStackForm({ defaultValues, validators: { onChange: schema } });
const contact = { tag: "Mail", email: "" } as Input<typeof Contact>;
const contactForm = useTanStackForm({ defaultValues: contact, validators: { onChange: Contact } });
expectTypeOf(contactForm.state.errorMap.onChange?.email?.[0]?.message).toEqualTypeOf<string | undefined>();
const invite: Input<typeof Invite> = defaultValues;
const inviteForm = useTanStackForm({ defaultValues: invite, validators: { onChange: Invite } });
expectTypeOf(inviteForm.state.errorMap.onChange?.email?.[0]?.message).toEqualTypeOf<string | undefined>();
// @ts-expect-error the form has other fields
useTanStackForm({ defaultValues, validators: { onChange: Contact } });
