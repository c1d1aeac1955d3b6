// A server that takes an order as an action's argument, and renders it into a client component.
// React needs the condition `react-server` for that, so this runs in a process of its own.
import { createElement } from "react";
import {
  decodeReply,
  registerClientReference,
  renderToReadableStream,
} from "react-server-dom-webpack/server.edge";
import * as t from "sumguard";
import { ClassOrder, Order } from "./orders.js";

const [kind = "", body = ""] = process.argv.slice(2);
const sent = await decodeReply(body, {});
const orderOf = {
  plain: () => Order.parse(sent),
  "classes as plain data": () => t.toPlain(ClassOrder.parse(sent)),
  classes: () => ClassOrder.parse(sent),
}[kind];

/** @type {import("react").FunctionComponent<{ order: unknown }>} */
const Receipt = registerClientReference(() => null, "receipt", "Receipt");
const Page = async () => createElement(Receipt, { order: orderOf?.() });
const manifest = { "receipt#Receipt": { id: "receipt", chunks: [], name: "Receipt" } };
const stream = renderToReadableStream(createElement(Page), manifest, { onError: console.error });
process.stdout.write(await new Response(stream).text());
