module.exports = (config) => (ctx, next) => {
  ctx.query.populate ??= { book: { fields: config.fields } };
  return next();
};
