import { struct } from "sumguard";
import { integer } from "sumguard/compiled";
import { arrayOf } from "sumguard/portable";
import { typeOf } from "./same.js";

typeOf(struct({ ids: arrayOf(integer) }).parse(null)).is<{ ids: number[] }>(true);
