import type { Tool } from "../tool";
import { binTools } from "./bin";
import { graphqlTools } from "./graphql";
import { historyTools } from "./history";
import { layoutTools } from "./layout";
import { mediaTools } from "./media";
import { modelTools } from "./model";
import { readingTools } from "./reading";
import { schemaTools } from "./schemas";
import { writingTools } from "./writing";

export const builtInTools: readonly Tool[] = [
  ...modelTools,
  ...readingTools,
  ...writingTools,
  ...binTools,
  ...historyTools,
  ...mediaTools,
  ...layoutTools,
  ...graphqlTools,
  ...schemaTools,
];
