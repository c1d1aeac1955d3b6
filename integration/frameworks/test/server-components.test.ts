import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { ReactNode } from "react";
import { renderToReadableStream } from "react-dom/server.edge";
import { createFromReadableStream, encodeReply } from "react-server-dom-webpack/client.edge";
import * as t from "sumguard";
import { afterEach, expect, test, vi } from "vitest";
import { ClassOrder, classPlaced, draft, placed, summary, type Order } from "./orders.js";

afterEach(() => vi.unstubAllGlobals());

/** Sends the order to the server, and renders what comes back with `Receipt` as the client component. */
async function roundTrip(
  kind: string,
  order: unknown,
  Receipt: (props: { order: Order }) => ReactNode,
) {
  const server = fileURLToPath(new URL("server-component.js", import.meta.url));
  const args = ["--conditions=react-server", server, kind, await encodeReply(order)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  vi.stubGlobal("__webpack_require__", () => ({ Receipt }));
  const serverConsumerManifest = { moduleMap: null, moduleLoading: null };
  const page = await createFromReadableStream(new Response(stdout).body, {
    serverConsumerManifest,
  });
  return { html: await new Response(await renderToReadableStream(page)).text(), warnings: stderr };
}

test.each([
  [draft, "to pay by cash"],
  [placed, "paid by 1234"],
])(
  "a plain enum and a plain sum go to the server and back, with no warning",
  async (order, html) => {
    expect(await roundTrip("plain", order, (props) => summary(props.order))).toEqual({
      html,
      warnings: "",
    });
  },
);

test("the variants of define cross as plain data, and are parsed on each side", async () => {
  const Receipt = ({ order }: { order: unknown }) => String(ClassOrder.parse(order).status);
  expect(await roundTrip("classes as plain data", t.toPlain(classPlaced), Receipt)).toEqual({
    html: "Status.placed",
    warnings: "",
  });
});

test("without that, React warns, and the component gets data", async () => {
  const { html, warnings } = await roundTrip("classes", placed, ({ order }) => typeof order.status);
  expect(html).toBe("string");
  expect(warnings).toContain("Only plain objects can be passed");
});
