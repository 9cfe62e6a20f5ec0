// What would take the benchmark many minutes through the API is done to the SQLite file itself.
import { createRequire } from "node:module";
import { join } from "node:path";

const driver = Number(process.versions.napi) >= 10 ? "better-sqlite3" : "better-sqlite3-node20";

/** The driver is loaded late, as the benchmark may first have to install it. */
export function openDatabase(file) {
  const Database = createRequire(import.meta.url)(driver);
  return new Database(file);
}

export async function withDatabase(folder, work) {
  const db = openDatabase(join(folder, "masthead.db"));
  try {
    return await work(db);
  } finally {
    db.close();
  }
}

function copyRows(db, table, where, changed) {
  const columns = db.pragma(`table_info(${table})`).map(({ name }) => changed[name] ?? `"${name}"`);
  db.exec(`insert into ${table} select ${columns} from ${table} where ${where}`);
}

/** Makes `wanted` posts of `posts`, by copies with their own ids, slugs, links, history and search entries. */
export function multiplyPosts(db, posts, wanted) {
  for (let shift = posts; shift < wanted; shift += posts) {
    const isCopied = (key) => `${key} <= ${Math.min(posts, wanted - shift)}`;
    db.exec("begin");
    copyRows(db, "posts", isCopied("_row"), {
      _row: `_row + ${shift}`,
      id: `id + ${shift}`,
      documentId: "'a' || substr(lower(hex(randomblob(12))), 2)",
      slug: `'post-' || (id - 1 + ${shift})`,
    });
    for (const links of ["posts__topic_links", "posts__labels_links"])
      copyRows(db, links, isCopied("source"), { source: `source + ${shift}` });
    const ofPosts = `type = 'api::post.post' and ${isCopied("entry_id")}`;
    copyRows(db, "masthead_versions", ofPosts, { id: "null", entry_id: `entry_id + ${shift}` });
    db.exec(`insert into posts__search (rowid, title, body)
      select _row, title, slug || ' ' || summary || ' ' || body from posts where _row > ${shift}; commit`);
  }
}

/** Bins the posts that came after the first `kept`. */
export function binPostsAfter(db, kept) {
  return db.prepare("update posts set _deleted_at = ? where id > ?").run(new Date().toISOString(), kept)
    .changes;
}
