export { COST as PASSWORD_COST } from "@/lib/cms/access/passwords";
export { runCli } from "./cli";
export { startPages } from "./pages";
export { serve } from "./serve";
export { loadSettings } from "./settings";
