import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { afterAll } from "vitest";

/** Serves on a free loopback port until the file's tests end, and gives the address. */
export async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
