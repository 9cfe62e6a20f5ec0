import type { Reader } from "../reader";
import { isStrapiExport } from "./archive";
import { stageExport } from "./stage-export";
import { stagedReading } from "./staged-reader";

export const strapiReader: Reader = {
  format: "Strapi export",
  reads: "exports of Strapi 5 and 4",
  recognises: isStrapiExport,
  ...stagedReading(stageExport),
};
