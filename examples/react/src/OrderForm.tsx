import { useMemo, useState, type ComponentProps } from "react";
import * as t from "sumguard";
import type { Drink } from "./menu.js";
import { money } from "./money.js";
import { Size, SURCHARGE, type Line } from "./order.js";

/** A form holds only text. `coerce` reads it as numbers and variants, and a blank as absent. */
const entryFor = (drinks: readonly Drink[]) =>
  t.coerce(
    t.struct({
      drink: t.integer.pipe((position) => drinks[position] ?? new TypeError("Choose a drink.")),
      size: Size,
      quantity: t.withMessage(t.integer.pipe(t.min(1), t.max(12)), "A whole number, 1 to 12."),
      name: t.withMessage(t.string.pipe(t.trim, t.maxLength(20)), "A name of up to 20 letters."),
    }),
  );

const details = (drink: Drink) =>
  drink.match({
    coffee: ({ shots }) => (shots === 1 ? "Coffee, 1 shot" : `Coffee, ${shots} shots`),
    tea: ({ minutes }) => `Tea, ${minutes} minutes`,
  });

interface Props {
  drinks: readonly Drink[];
  onAdd: (line: Line) => void;
}

export function OrderForm({ drinks, onAdd }: Props) {
  const Entry = useMemo(() => entryFor(drinks), [drinks]);
  const [errors, setErrors] = useState<t.FlatErrors["fieldErrors"]>();

  function check(form: HTMLFormElement) {
    const entry = Entry.validate(new FormData(form));
    setErrors(entry.match({ success: {}, failure: (error) => t.flatten(error).fieldErrors }));
    return entry;
  }

  return (
    <form
      // Errors appear at the first attempt to add, and from then on follow the typing.
      onChange={(event) => errors && check(event.currentTarget)}
      onSubmit={(event) => {
        event.preventDefault();
        const entry = check(event.currentTarget);
        if (entry.isSuccess()) onAdd(entry.value);
      }}
    >
      <fieldset>
        <legend>Drink</legend>
        {drinks.map((drink, position) => (
          <label className="choice" key={drink.name}>
            <input type="radio" name="drink" value={position} defaultChecked={position === 0} />
            <span>
              {drink.name}
              <small>{details(drink)}</small>
            </span>
            <b>{money(drink.cents)}</b>
          </label>
        ))}
      </fieldset>
      <fieldset>
        <legend>Size</legend>
        {Size.values.map((size) => (
          <label className="choice" key={size.type}>
            <input type="radio" name="size" value={size.type} defaultChecked={size.isSmall()} />
            <span>{size.match({ small: "Small", large: "Large" })}</span>
            {size.isLarge() && <b>+{money(SURCHARGE)}</b>}
          </label>
        ))}
      </fieldset>
      <div className="pair">
        <Field label="Name on the cup" name="name" errors={errors?.name} />
        <Field
          label="Quantity"
          name="quantity"
          inputMode="numeric"
          defaultValue="1"
          errors={errors?.quantity}
        />
      </div>
      <button className="primary">Add to order</button>
    </form>
  );
}

type FieldProps = ComponentProps<"input"> & { label: string; name: string; errors?: string[] };

function Field({ label, name, errors, ...input }: FieldProps) {
  const errorId = `${name}-error`;
  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      <input id={name} name={name} aria-invalid={!!errors} aria-describedby={errorId} {...input} />
      <small id={errorId} aria-live="polite">
        {errors?.[0]}
      </small>
    </div>
  );
}
