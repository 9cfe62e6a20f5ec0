export default [
  "strapi::errors",
  { name: "strapi::cors", config: { origin: ["https://library.example"] } },
  "strapi::body",
  "strapi::public",
  { name: "global::served-by", config: { branch: "High Street" } },
];
