import { combinations } from "../combinations/property.js";
import { algebra } from "./algebra.js";
import { equality } from "./equality.js";
import { forms } from "./forms.js";
import { laws } from "./laws.js";
import { formats, typedText } from "./parsers.js";
import { patterns } from "./patterns.js";
import { places } from "./places.js";
import { plainSums } from "./plain-sums.js";
import { quickPaths } from "./quick-paths.js";
import { results } from "./results.js";
import { roundTrip } from "./round-trip.js";
import { tools } from "./tools.js";
import { translation } from "./translation.js";
import type { Properties } from "./support/check.js";
import type { Lib } from "./support/leaves.js";

export { differential } from "./differential.js";

/** Every property that needs only one copy of the library. */
export const propertiesOf = (t: Lib): Properties =>
  Object.assign(
    {},
    ...[
      laws,
      roundTrip,
      algebra,
      equality,
      patterns,
      results,
      formats,
      typedText,
      forms,
      places,
      plainSums,
      quickPaths,
      tools,
      translation,
      combinations,
    ].map((group) => group(t)),
  );
