// No issue needs its English message: the example words each from its code and its check.
import assert from "node:assert/strict";
import { german } from "../../examples/languages/german.js";
import { forAllValues, type Properties } from "./support/check.js";
import { anySpec, show } from "./support/grammar.js";
import type { Lib } from "./support/leaves.js";

/** The generated Types whose functions report or throw in words of their own. */
const HAS_OWN_WORDS = /"(odd|ruledText|throws|returnsError|refined|ruled|withRule)"/;

/** The name of a type may have a dot or a space, but is no phrase. */
const PHRASE = /^(an?|no) | (or|with) /;

export const translation = (t: Lib): Properties => ({
  "every built-in issue can be worded in another language": forAllValues(
    t,
    anySpec,
    (type, value, spec) => {
      const issues = t
        .validate(type, value)
        .match({ success: [], failure: (error) => error.issues });
      for (const { code, check, message } of issues) {
        if (code === "custom" && !check && HAS_OWN_WORDS.test(show(spec))) continue;
        assert.ok(german({ code, check }), `no words for: ${message}`);
        if (check?.name === "type")
          assert.ok(!check.args.some((name) => PHRASE.test(name)), message);
      }
    },
  ),
});
