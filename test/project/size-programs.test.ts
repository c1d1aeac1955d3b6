// The three applications that `npm run size` compares must do the same work.
import { expect, test } from "vitest";

test.each(["sumguard", "zod", "valibot"])("the application on %s", async (stack) => {
  const { submit, next } = await import(`../../scripts/size/${stack}.js`);
  const send = async ({ seats }) => ({
    type: "created",
    id: `${seats + 1}`,
    at: "1970-01-01T00:00:00Z",
  });
  const form = (rest: string) => new URLSearchParams(`password=12345678&seats=2&${rest}`);

  const created = await submit(form("email=a@b.cd&repeat=12345678"), send);
  expect({ ...created }).toEqual({ type: "created", id: "3", at: new Date(0) });
  const failed = await submit(form("email=a&repeat=1"), send);
  expect(failed).toEqual({ type: "failed", paths: [["email"], ["repeat"]] });
  expect([next("sending", created), next("sending", failed), next("done", failed)]).toEqual([
    "done",
    "editing",
    "done",
  ]);
});
