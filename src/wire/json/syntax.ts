// Finds what is wrong with text that `JSON.parse` refused. Its own message differs between engines
// and quotes the text, which may be a secret.
import type { CheckArgs } from "../../issues/check.js";

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function firstMistake(text: string): [offset: number, expected: string] {
  const closers: string[] = [];
  let at = 0;
  const take = (token: RegExp) => {
    token.lastIndex = at;
    return token.test(text) && (at = token.lastIndex) >= 0;
  };
  const takeMark = (mark: string | undefined) =>
    take(SPACE) && mark !== undefined && text[at] === mark && ++at > 0;
  const closeString = () => {
    while (take(STRING_PART));
    return text[at] === '"' && ++at > 0;
  };
  const unclosed = "a closing quote or a valid escape";
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!takeMark('"')) return [at, "a key in double quotes"];
      if (!closeString()) return [at, unclosed];
      if (!takeMark(":")) return [at, "a colon"];
    }
    const closer = takeMark("{") ? "}" : takeMark("[") && "]";
    if (closer) {
      if (!takeMark(closer) && closers.push(closer)) continue;
    } else if (takeMark('"')) {
      if (!closeString()) return [at, unclosed];
    } else if (!take(SCALAR)) return [at, "a value"];
    while (takeMark(closers.at(-1))) closers.pop();
    if (!closers.length) return [at, "the end of the text"];
    if (!takeMark(",")) return [at, `a comma or ${String(closers.at(-1))}`];
  }
}

/** What is wrong with a text, in English and as the arguments of an issue's check. */
export interface Explanation {
  readonly words: string;
  readonly args: CheckArgs["jsonText"];
}

export function explainSyntax(text: string): Explanation {
  if (!text.trim()) return { words: "the text is empty", args: ["empty"] };
  if (text.includes("\0")) {
    const words = "the text has NUL characters, as UTF-16 does if read as UTF-8; pass the bytes";
    return { words, args: ["encoding"] };
  }
  const [at, expected] = firstMistake(text);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const [line, column] = [lines.length, (lines.at(-1) as string).length + 1];
  // A no-break space or a curly quote looks right in an editor.
  const found = text.charCodeAt(at) > 126 ? ", not a typographic or invisible character" : "";
  const remark = at < text.length ? found : ", where the text ends";
  return {
    words: `expected ${expected} at line ${line}, column ${column}${remark}`,
    args: ["syntax", line, column],
  };
}
