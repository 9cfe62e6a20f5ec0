export default {
  label: (book) => `${book.title}, by ${book.writer ?? "an unknown hand"}`,
};
