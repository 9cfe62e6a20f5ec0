import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // Metadata belongs in <head> for every reader, not streamed after it.
  htmlLimitedBots: /.*/,
  // Uploads get their responsive sizes from the engine, when they arrive.
  images: { unoptimized: true },
  // `npm test` runs tsc; a first `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: process.cwd() },
};

export default config;
