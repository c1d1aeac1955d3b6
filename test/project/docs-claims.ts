// Turns what an example's comments claim into assertions. A claim follows an expression statement,
// on its line or the next, and goes on over the comment lines directly below it.
//
//   `=> VALUE`              VALUE is an expression, in the example's scope, and deeply equal
//   `throws NAME`           the statement throws an error of that name
//   `throws NAME: MESSAGE`  and with that message, in which `...` stands for any text
import ts from "typescript";

const CLAIM = /^\/\/ *(=>|throws\b)/;

const PRELUDE = 'import _assert from "node:assert/strict"; ';

const escape = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function assertion(expression: string, claim: string): string {
  if (claim.startsWith("=>")) {
    return `_assert.deepEqual((${expression}), (${claim.slice(2).replaceAll("\n", " ")}));`;
  }
  const [, name, message = "..."] = /^throws (\w+)(?::\s([^]+))?$/.exec(claim) ?? [];
  if (!name) throw new Error(`Write "throws Name" or "throws Name: message", not "${claim}"`);
  const pattern = `^${name}: ${message.split("...").map(escape).join("[^]*")}$`;
  return (
    `{ let _outcome = "nothing was thrown"; ` +
    `try { ${expression}; } catch (error) { _outcome = String(error); } ` +
    `_assert.match(_outcome, new RegExp(${JSON.stringify(pattern)})); }`
  );
}

/** Where each claim in the file starts. Text in a string or template is no comment. */
function claimStarts(file: ts.SourceFile): Set<number> {
  const starts = new Set<number>();
  const note = (start: number, end: number) => {
    if (CLAIM.test(file.text.slice(start, end))) starts.add(start);
  };
  const visit = (node: ts.Node) => {
    ts.forEachLeadingCommentRange(file.text, node.pos, note);
    ts.forEachTrailingCommentRange(file.text, node.end, note);
    node.getChildren(file).forEach(visit);
  };
  visit(file);
  return starts;
}

/**
 * The example as a module that throws unless each claim is reached and holds. Lines keep their numbers.
 * @param fileName Its extension says how to read the code.
 */
export function withAssertions(code: string, fileName = "example.ts"): string {
  const file = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
  const lineAt = (position: number) => file.getLineAndCharacterOfPosition(position).line + 1;
  const loose = claimStarts(file);
  const lines: number[] = [];
  let output = "";
  let copied = 0;

  const visit = (node: ts.Node) => {
    const [whole = "", gap = "", comments = ""] = ts.isExpressionStatement(node)
      ? (/^( *\n? *)(\/\/.*(?:\n *\/\/(?! @ts-).*)*)/.exec(code.slice(node.end)) ?? [])
      : [];
    if (!CLAIM.test(comments)) return void ts.forEachChild(node, visit);
    loose.delete(node.end + gap.length);
    const line = lineAt(node.getStart());
    lines.push(line);
    const claim = comments.replace(/^ *\/\/ ?/gm, "").trim();
    const checked = assertion(node.getText().replace(/;$/, ""), claim);
    output += `${code.slice(copied, node.getStart())}{ _unreached.delete(${line}); ${checked} }`;
    output += whole.replace(/[^\n]/g, "");
    copied = node.end + whole.length;
  };
  visit(file);

  for (const start of loose) {
    throw new Error(`The claim on line ${lineAt(start)} follows no expression statement`);
  }
  return (
    `${PRELUDE}const _unreached = new Set(${JSON.stringify(lines)}); ${output}${code.slice(copied)}\n` +
    `_assert.ok(!_unreached.size, "The claims on these lines never ran: " + [..._unreached]);\n`
  );
}
