export { NotFound as default } from "@/components/site/not-found";
export { NOT_FOUND_METADATA as metadata } from "./_lib/route";
