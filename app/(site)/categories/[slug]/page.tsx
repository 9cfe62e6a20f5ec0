import { termRoute } from "../../_lib/term-route";

const route = termRoute("categories");

export const generateMetadata = route.generateMetadata;
export default route.Page;
