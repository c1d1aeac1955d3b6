import { serve } from "./server.js";

const { url } = await serve({ port: Number(process.env.PORT ?? 0), onReport: console.warn });
console.log(`Open ${url}`);
