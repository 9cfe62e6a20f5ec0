// Loaded into a server ahead of its own code, to tell the benchmark what the process has used.
import { Session } from "node:inspector/promises";

const inspector = new Session();

const answers = {
  usage() {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    return { cpuMicroseconds: userCPUTime + systemCPUTime, peakMegabytes: Math.round(maxRSS / 1024) };
  },
  async startProfile() {
    inspector.connect();
    await inspector.post("Profiler.enable");
    await inspector.post("Profiler.setSamplingInterval", { interval: 250 });
    return inspector.post("Profiler.start");
  },
  async stopProfile() {
    const { profile } = await inspector.post("Profiler.stop");
    inspector.disconnect();
    return profile;
  },
};

process.on("message", async (question) => process.send(await answers[question]()));
// No server outlives the benchmark, however that ends.
process.on("disconnect", () => process.exit());
