import { termRoute } from "../../_lib/term-route";

const route = termRoute("authors");

export const generateMetadata = route.generateMetadata;
export default route.Page;
