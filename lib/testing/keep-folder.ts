import { afterEach } from "vitest";

// A command enters its project's folder, and the tests that follow in this worker would stay there.
const began = process.cwd();
afterEach(() => process.chdir(began));
