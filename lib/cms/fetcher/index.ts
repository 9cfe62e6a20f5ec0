export { isHostRule } from "./addresses";
export { FetchError, type Network } from "./destination";
export { isLoopback } from "./loopback";
