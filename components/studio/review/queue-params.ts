import { choiceParam, parseListParams, type ListParams, type SearchParams } from "../list/list-params";

export const QUEUE_STAGES = ["in-review", "approved", "draft"] as const;

export interface QueueParams extends ListParams {
  stage: (typeof QUEUE_STAGES)[number] | "";
  assignee: "me" | "";
}

export function parseQueueParams(search: SearchParams): QueueParams {
  return {
    ...parseListParams(search),
    stage: choiceParam(search.stage, QUEUE_STAGES),
    assignee: choiceParam(search.assignee, ["me"]),
  };
}
