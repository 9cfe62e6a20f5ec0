export default (config) => async (ctx, next) => {
  await next();
  ctx.set("X-Branch", config.branch);
};
