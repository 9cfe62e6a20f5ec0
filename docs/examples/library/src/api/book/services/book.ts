import { factories } from "@strapi/strapi";

export default factories.createCoreService("api::book.book", () => ({
  findOnShelf(params) {
    return super.find({ ...params, filters: { ...params.filters, copies: { $gt: 0 } } });
  },

  async changeCopies(documentId: string, by: number) {
    const { id, copies } = await this.findOne(documentId);
    return strapi.entityService.update("api::book.book", id, { data: { copies: copies + by } });
  },
}));
