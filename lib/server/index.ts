export { runCli } from "./cli";
export { startPages } from "./pages";
export { serve } from "./serve";
export { loadSettings } from "./settings";
