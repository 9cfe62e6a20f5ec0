import { COST } from "@/lib/cms/access/passwords";

// Hundreds of slow hashes would take a fifth of Vitest's time. The journeys pay the real cost.
Object.assign(COST, { N: 2 ** 6, p: 1 });
