// @vitest-environment happy-dom
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { useState } from "react";
import { useForm } from "react-hook-form";
import * as t from "sumguard";
import { afterEach, expect, expectTypeOf, test } from "vitest";

const Contact = t.define("Contact", {
  mail: { address: t.withMessage(t.email, "Enter an e-mail address") },
  phone: { number: t.string },
});

const Booking = t.struct({
  name: t.string.pipe(t.trim, t.withMessage(t.nonEmpty, "Enter a name")),
  seats: t.coerce(t.integer.pipe(t.max(8))),
  contact: Contact,
});

function BookingForm() {
  const [booked, setBooked] = useState("");
  const { register, handleSubmit, getFieldState, formState } = useForm({
    resolver: standardSchemaResolver(Booking),
    defaultValues: { name: "", seats: "", contact: { type: "mail", address: "" } },
  });
  const submit = handleSubmit((booking) => {
    expectTypeOf(booking).toEqualTypeOf<t.Infer<typeof Booking>>();
    setBooked(`${booking.name}, ${booking.seats + 1} with you, ${booking.contact.toString()}`);
  });
  // @ts-expect-error The form has no such field.
  getFieldState("contact.fax");
  return (
    <form onSubmit={submit}>
      {(["name", "seats", "contact.address"] as const).map((field) => {
        const { error } = getFieldState(field, formState);
        return (
          <p key={field}>
            <input aria-label={field} {...register(field)} />
            {error && <span role="alert">{`${field}: ${error.message}`}</span>}
          </p>
        );
      })}
      <button>Book</button>
      {booked && <p role="status">{booked}</p>}
    </form>
  );
}

function book(values: Record<string, string>) {
  for (const [field, value] of Object.entries(values))
    fireEvent.change(screen.getByLabelText(field), { target: { value } });
  fireEvent.click(screen.getByRole("button"));
}

const patiently = { timeout: 30_000 };

afterEach(cleanup);

test("each field shows its error, until it is put right", async () => {
  render(<BookingForm />);
  book({ name: "  ", seats: "9", "contact.address": "nobody" });
  const alerts = await screen.findAllByRole("alert", {}, patiently);
  expect(alerts.map(({ textContent }) => textContent)).toEqual([
    "name: Enter a name",
    "seats: expected at most 8",
    "contact.address: Enter an e-mail address",
  ]);

  book({ name: " Book club ", seats: "4", "contact.address": "club@example.com" });
  expect((await screen.findByRole("status", {}, patiently)).textContent).toBe(
    'Book club, 5 with you, Contact.mail(address: "club@example.com")',
  );
  expect(screen.queryAllByRole("alert")).toEqual([]);
});

test("a rule for the whole form is reported at its path, or at the root", async () => {
  const fieldsWithErrors = async (path: string[]) => {
    const Form = t.struct({ again: t.string }).pipe(t.refine(() => false, "No match", { path }));
    const options = { fields: {}, shouldUseNativeValidation: false };
    return Object.keys((await standardSchemaResolver(Form)({ again: "" }, {}, options)).errors);
  };
  expect(await fieldsWithErrors(["again"])).toEqual(["again"]);
  expect(await fieldsWithErrors([])).toEqual(["root"]);
});

const Signup = t.asyncSchema(
  t.withRule(
    t.struct({
      name: t.withMessage(t.nonEmpty.and(t.string), "Enter a name"),
      password: t.string,
      repeat: t.string,
    }),
    ["password", "repeat"],
    ({ password, repeat }, report) =>
      password === repeat ? undefined : report("No match", { path: ["repeat"] }),
  ),
  async ({ name }, report) => {
    await new Promise((resolve) => setTimeout(resolve));
    if (name === "ada") report("The name is taken", { path: ["name"] });
  },
);

function SignupForm() {
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(Signup),
  });
  return (
    <form onSubmit={handleSubmit(() => undefined)}>
      {(["name", "password", "repeat"] as const).map((field) => (
        <p key={field}>
          <input aria-label={field} {...register(field)} />
          {formState.errors[field] && <span role="alert">{formState.errors[field].message}</span>}
        </p>
      ))}
      <button>Sign up</button>
      {formState.isSubmitSuccessful && <p role="status" />}
    </form>
  );
}

test("a mismatch shows while another field is invalid, and a taken name once all fit", async () => {
  render(<SignupForm />);
  book({ password: "a", repeat: "b" });
  const alerts = await screen.findAllByRole("alert", {}, patiently);
  expect(alerts.map(({ textContent }) => textContent)).toEqual(["Enter a name", "No match"]);

  book({ name: "ada", repeat: "a" });
  await screen.findByText("The name is taken", {}, patiently);

  book({ name: "bob" });
  await screen.findByRole("status", {}, patiently);
  expect(screen.queryAllByRole("alert")).toEqual([]);
});
