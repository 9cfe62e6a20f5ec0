const MB = 1024 * 1024;

/** Each limit is stated in docs/api.md. */
export const limits = {
  jsonBodyBytes: 8 * MB,
  uploadBytes: 200 * MB,
  imagePixels: 100_000_000,
  valueDepth: 100,
  linksPerWrite: 10_000,
  queryDepth: 20,
  queryListItems: 1000,
  filterConditions: 1000,
  longTextConditions: 32,
  sortKeys: 20,
  searchWords: 64,
  defaultPageSize: 25,
  maxPageSize: 100,
  populateDepth: 10,
  entriesPerAnswer: 50_000,
  answerTextBytes: 64 * MB,
} as const;
