import { z } from "zod";
import { toDateTime } from "../fields/temporal";

/** Reads a date, or a date and time, as it is stored: in UTC. */
export function instantParameter(name: string): z.ZodType<string> {
  return z.preprocess(toDateTime, z.string(`${name} must be a date and time such as 2030-03-14T09:30:00Z.`));
}
