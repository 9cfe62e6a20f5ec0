"use client";

export { LoadFailure as default } from "@/components/studio/shell/load-failure";
