// CommonJS and ES modules get two copies of the declarations, which must fit each other.
import * as required from "sumguard";
import { outcome, Reply } from "./commonjs.cjs";

export async function mix(): Promise<number> {
  const imported = await import("sumguard");
  const held: required.Result<number, required.ValidationError> = imported.integer.validate(1);
  const { reply } = imported.struct({ reply: Reply, at: required.date }).parse(null);
  const length = imported.match(reply, { none: 0, text: (body) => body.length });
  return imported.Result.all([held, outcome]).orThrow()[0] + length;
}
