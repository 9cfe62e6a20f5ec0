// npm's `prepare` hook, which it also runs after every plain install in a checkout, where nothing need be built.
const isPacking = ["pack", "publish"].includes(process.env.npm_command);
const isInstallFromGit = process.env.INIT_CWD !== process.cwd();

if (isPacking || isInstallFromGit) {
  // `npm pack --dry-run` hands its flags down, and the install must be real.
  delete process.env.npm_config_dry_run;
  await import("./build.mjs");
}
