export { isHostRule } from "./addresses";
export { FetchError, type Network } from "./destination";
