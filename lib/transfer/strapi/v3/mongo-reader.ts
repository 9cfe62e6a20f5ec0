import type { Reader } from "../../reader";
import { stagedReading } from "../staged-reader";
import { isMongoDump } from "./find-files";
import { stageDump } from "./stage-dump";

export const mongoReader: Reader = {
  format: "Strapi 3 dump",
  reads: "MongoDB dumps of Strapi 3",
  recognises: isMongoDump,
  ...stagedReading(stageDump),
};
