import { termRoute } from "../../_lib/term-route";

const route = termRoute("tags");

export const generateMetadata = route.generateMetadata;
export default route.Page;
