// Libraries that map a value's static type at every depth.
import { FormApi } from "@tanstack/form-core";
import * as t from "sumguard";
import { proxy, snapshot } from "valtio/vanilla";
import { expect, test } from "vitest";
import { computed, reactive, ref } from "vue";
import { Drink, price, Size } from "./drinks.js";

class Seat extends t.defineStruct("Seat", { row: t.integer, size: Size }) {}

test("Vue's ref and reactive hold variants, and give them back as variants", () => {
  const held = ref<Drink>(Drink.water);
  const total = computed(() => price(held.value));
  expect(total.value).toBe(0);
  held.value = Drink.coffee({ size: Size.small });
  expect(total.value).toBe(250);

  const state = reactive({ seat: new Seat({ row: 1, size: "small" }), last: Drink.validate(1) });
  const seat: Seat = state.seat.with({ row: 2 });
  expect([seat.row, state.last.map(price).orElse(-1)]).toEqual([2, -1]);
});

test("Valtio's snapshot of an enum is that enum", () => {
  const state = proxy({ size: Size.parse("small") });
  state.size = Size.large;
  const size: t.Infer<typeof Size> = snapshot(state).size;
  expect(size.match({ small: 1, large: 2 })).toBe(2);
});

test("TanStack Form sets and validates a field that holds an enum", async () => {
  const Order = t.struct({ size: Size, note: t.string.pipe(t.minLength(2)) });
  const defaultValues: t.Input<typeof Order> = { size: Size.small, note: "" };
  const sent: unknown[] = [];
  async function submit(note: string) {
    const form = new FormApi({
      defaultValues,
      validators: { onSubmit: Order },
      onSubmit: ({ value }) => sent.push(Order.parse(value)),
    });
    form.mount();
    form.setFieldValue("size", Size.large);
    form.setFieldValue("note", note);
    await form.handleSubmit();
    return form.state.errorMap.onSubmit?.note?.[0]?.message;
  }
  expect([await submit(""), await submit("hot")]).toEqual([
    "expected at least 2 characters",
    undefined,
  ]);
  expect(sent).toEqual([{ size: Size.large, note: "hot" }]);
});

test("TanStack Form takes a form of outputs too", () => {
  const defaultValues: { drink: Drink; size: t.Infer<typeof Size> } = {
    drink: Drink.water,
    size: Size.small,
  };
  const form = new FormApi({ defaultValues });
  form.setFieldValue("size", Size.large);
  form.setFieldValue("drink", Drink.coffee({ size: "small" }));
  expect(price(form.getFieldValue("drink"))).toBe(250);
});
