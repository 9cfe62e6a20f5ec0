import tasks from "./cron-tasks";

export default ({ env }) => ({
  cron: { enabled: env.bool("LIBRARY_CRON", true), tasks },
});
