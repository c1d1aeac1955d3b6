// The package has no types of its own.
declare module "react-server-dom-webpack/client.edge" {
  export function encodeReply(value: unknown): Promise<string>;
  export function createFromReadableStream(
    stream: ReadableStream | null,
    options: object,
  ): Promise<import("react").ReactElement>;
}

declare module "react-server-dom-webpack/server.edge" {
  export function decodeReply<Value>(body: string, manifest: object): Promise<Value>;
  export function registerClientReference<Component>(
    proxy: Component,
    id: string,
    name: string,
  ): Component;
  export function renderToReadableStream(
    element: import("react").ReactElement,
    manifest: object,
    options: object,
  ): ReadableStream;
}
