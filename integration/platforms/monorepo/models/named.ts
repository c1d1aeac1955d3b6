// With no namespace in scope, a declaration file finds its names another way.
import { define, type AnyType, number, struct } from "sumguard";

export const boxed = <T extends AnyType>(data: T, input: unknown) => struct({ data }).parse(input);
export const spread = { ...define("One", { only: { n: number } }).only({ n: 1 }) };
