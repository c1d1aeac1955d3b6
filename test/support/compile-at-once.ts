import { enableCompiler } from "../../src/compiler/compile.js";

enableCompiler(1);
