export default {
  remindBorrowers: {
    options: { rule: "0 9 * * *", tz: "Europe/London" },
    task: ({ strapi }) => strapi.service("api::loan.loan").remindOverdue(new Date()),
  },
};
