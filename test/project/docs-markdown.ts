// The code blocks, links and anchors of a Markdown page.

export interface Block {
  readonly language: string;
  readonly code: string;
  /** The page's line that holds the first line of code, counted from 1. */
  readonly line: number;
}

const FENCED = /^( *)(`{3,}|~{3,})(.*)\n([^]*?)^ *\2[`~]* *$/gm;

export const blocksOf = (markdown: string): Block[] =>
  [...markdown.matchAll(FENCED)].map(({ 1: indent = "", 3: info = "", 4: code = "", index }) => ({
    language: info.trim(),
    code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
    line: markdown.slice(0, index).split("\n").length + 1,
  }));

export const proseOf = (markdown: string): string => markdown.replace(FENCED, "");

/** The targets of links and images, inline or by reference, that have no scheme. */
export function relativeLinksOf(markdown: string): string[] {
  const prose = proseOf(markdown).replace(/(`+)[^]*?\1/g, "");
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: +)([^\s)]+)/gm)]
    .map(([, target = ""]) => target)
    .filter((target) => !/^[a-z][a-z\d+.-]*:/i.test(target));
}

/** The anchor of each heading, as GitHub makes it. */
export function anchorsOf(markdown: string): string[] {
  const uses = new Map<string, number>();
  return [...proseOf(markdown).matchAll(/^#+ +(.*)$/gm)].map(([, heading = ""]) => {
    const anchor = heading
      .toLowerCase()
      .replace(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    const earlier = uses.get(anchor) ?? 0;
    uses.set(anchor, earlier + 1);
    return earlier ? `${anchor}-${earlier}` : anchor;
  });
}

/** Their examples need other packages, so `integration/frameworks` runs them. */
export const PAGES_WITH_PACKAGES = ["docs/enums.md", "docs/integrations.md", "docs/state.md"];
