import type { Note } from "../../source";
import type { Exported } from "../exported";
import type { Stage } from "../stage/stage";
import type { OldModel } from "./model/old-model";

/** A dump on its way onto the stage. */
export interface Dump {
  stage: Stage;
  exported: Exported;
  models: OldModel[];
  noteFor(origin: string): Note;
}
