import { cache } from "react";
import { visitorClient } from "@/lib/runtime";

/** The content model as whoever is signed in may see it, asked for once in each request. */
export const currentModel = cache(async () => (await visitorClient()).model.describe());
