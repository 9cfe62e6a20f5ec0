const SENTENCE = "The harbour wall was mended in spring, and the boats came back before the summer. ";

/** Published articles, each with a date, one of 20 categories and two of 100 tags. */
export const csvCase = {
  name: "csv",
  file: "articles.csv",
  flags: ["--type", "articles"],
  count: 100_000,
  *text(count) {
    yield "Title,Date,Category,Tags,Content\n";
    for (let row = 1; row <= count; row++) {
      const date = new Date(Date.UTC(2010, 0, 1, row)).toISOString();
      const tags = `Topic ${row % 50}, Place ${row % 50}`;
      yield `Dispatch ${row},${date},Section ${row % 20},"${tags}","${SENTENCE.repeat(4)}"\n`;
    }
  },
};
