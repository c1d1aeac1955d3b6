import { cases } from "../cases/index.js";
import { contestants } from "./contestants.js";

const [caseName, contestantName] = process.argv.slice(2);
const benchCase = cases.find(({ name }) => name === caseName);
const { library, mode } = contestants.find(({ name }) => name === contestantName);

class Unavailable extends Error {}

// Cases load the library themselves, because one of them times the import.
async function load(part) {
  try {
    const adapter = await import(`../adapters/${library}.js`);
    return await adapter[part](mode);
  } catch (cause) {
    // sumguard may simply not be built, whereas a peer that drops out would flatter the ratio.
    throw library === "sumguard" ? new Unavailable(cause.code ?? cause.message) : cause;
  }
}

try {
  console.log(JSON.stringify({ figure: await benchCase.measure(load) }));
} catch (error) {
  if (!(error instanceof Unavailable)) throw error;
  console.log(JSON.stringify({ unavailable: error.message }));
}
