export default {
  "users-permissions": { config: { register: { allowedFields: ["cardNumber"] } } },
  suggestions: { resolve: "./src/plugins/suggestions", config: { thanks: "We will look for it." } },
};
