import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // Metadata belongs in <head> for every reader, not streamed after it.
  htmlLimitedBots: /.*/,
  // Uploads get their responsive sizes from the engine, when they arrive.
  images: { unoptimized: true },
  // `npm test` runs tsc; a first `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // In development, Next.js would cover the sidebar with a badge, write files of advice into the checkout,
  // and ask the network about upgrades.
  devIndicators: false,
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // They would be most of what a build writes, and the package leaves them out.
    turbopackSourceMaps: process.env.NODE_ENV === "development",
  },
  headers: async () => [
    {
      source: "/preview/:path*",
      headers: [
        { key: "Cache-Control", value: "private, no-store" },
        { key: "X-Robots-Tag", value: "noindex, nofollow" },
      ],
    },
  ],
  // Not the working folder, which is a project's when there is one.
  turbopack: { root: __dirname },
};

export default config;
