import type { Untyped, UntypedRecord } from "./untyped";

export type Admin = UntypedRecord;
export type Api = UntypedRecord;
export type Database = UntypedRecord;
export type Plugin = UntypedRecord;
export type Server = UntypedRecord;
export type Middlewares = Untyped[];

export type * as Shared from "./config-params";
