export default {
  routes: [
    { method: "GET", path: "/books/on-shelf", handler: "book.onShelf", config: { auth: false } },
    {
      method: "POST",
      path: "/books/:id/borrow",
      handler: "book.borrow",
      config: { policies: ["global::is-member", { name: "api::book.has-few-loans", config: { most: 2 } }] },
    },
  ],
};
