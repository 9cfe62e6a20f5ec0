import type { Untyped } from "./untyped";

interface Reader<Value> {
  (name: string): Value | undefined;
  (name: string, fallback: Value): Value;
}

export interface Env {
  (name: string, fallback?: unknown): Untyped;
  int: Reader<number>;
  float: Reader<number>;
  bool: Reader<boolean>;
  array: Reader<string[]>;
  json: Reader<Untyped>;
  date: Reader<Date>;
}

/** What a function in `config/` is given. */
export interface ConfigParams {
  env: Env;
}
