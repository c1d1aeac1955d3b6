import { enableCompiler } from "./compiler/compile.js";

enableCompiler();

export * from "./index.js";
