import _ from "lodash";
import { FILE_UID, shapesWithin, type ContentType, type Dictionary } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { neededFirst } from "../../load/needed-first";
import { ARTICLES } from "../../posts/post";
import type { CustomItem, Finish } from "../../reader";
import { markOf, type Note, type Remark } from "../../source";
import type { Linked, Row } from "../stage/stage";
import { FOLDER_UID, isComponentUid, LOCALE_UID, PERMISSION_UID, ROLE_UID, USER_UID } from "../uids";
import { checkFit } from "./check-fit";
import { compose, type LinkingField } from "./compose";
import { fileAdapter } from "./files";
import { noteContestedLinks, noteOpenType } from "./foresee";
import { draftedLinks } from "./links";
import { adaptMember, noteMemberSettings, roleAdapter } from "./members";
import type { Adapter, Move } from "./move";
import { DocumentWriter, translationsOf } from "./write-document";

/** These come in with files, roles and the site's settings, not as documents of their own. */
const ABSORBED = [FOLDER_UID, PERMISSION_UID, LOCALE_UID];

const ignore: Note = () => {};

/** Each type after those that it links to, so that most documents are written once. */
function inLoadingOrder(types: ContentType[]): ContentType[] {
  const filesAndRolesFirst = _.sortBy(types, ({ uid }) => ![FILE_UID, ROLE_UID].includes(uid));
  return neededFirst(filesAndRolesFirst, (type) =>
    shapesWithin(type)
      .flatMap(({ attributes }) => attributes)
      .flatMap((field) => (field.kind === "link" && !field.inverse ? field.target : [])),
  );
}

/** What the export says of a document, whatever ids Strapi gave its rows and components the last time. */
async function survey(
  move: Move,
  type: ContentType,
  rows: Row[],
  loaded: Set<string>,
): Promise<Pick<CustomItem, "unfinished"> & { facts: unknown[] }> {
  let unfinished = false;
  async function resolve(_field: LinkingField, links: Linked[]): Promise<unknown[]> {
    const facts = [];
    for (const { type: uid, document, inversePosition } of links) {
      unfinished ||= !loaded.has(uid);
      // A target that was refused may come in with a later import, and is to be linked then.
      const isThere =
        loaded.has(uid) && document !== null && (await move.run.find(uid, document)) !== undefined;
      facts.push([document, inversePosition, isThere]);
    }
    return facts;
  }
  const facts: unknown[] = [];
  for (const { live, draft } of translationsOf(rows)) {
    for (const row of _.compact([live, draft])) {
      const data = await compose({ ...move, note: ignore, resolve }, type, row, row.data);
      facts.push(row.locale, row.live, row.data.updatedAt, row.data.publishedAt, data);
    }
    const drafted = live && draft ? [...(await draftedLinks(move, type, draft, live)).values()] : [];
    unfinished ||= drafted.length > 0;
    facts.push(drafted.map((links) => _.map(links, "document")));
  }
  return { unfinished, facts };
}

function originOf({ singular }: ContentType, { origin }: Row): string {
  return `${singular} at ${origin}`;
}

/** The website sorts its own articles by `date`, which would otherwise be the day of the import. */
function dateOf({ exported }: Move, { uid, fields }: ContentType, rows: Row[]): Dictionary {
  const needsDate = uid === ARTICLES && fields.has("date") && !exported.schemas.get(uid)?.attributes.date;
  return needsDate ? { date: rows.find(({ live }) => live)?.data.publishedAt } : {};
}

async function itemOf(
  move: Move,
  type: ContentType,
  staged: [Row, ...Row[]],
  loaded: Set<string>,
  adapt?: Adapter,
): Promise<CustomItem> {
  const [first] = staged;
  const remarks: Remark[] = [];
  const adapted = (await adapt?.(first, (topic, message) => remarks.push({ topic, message }))) ?? {};
  const rows = staged.map((row) => ({
    ...row,
    data: { ...dateOf(move, type, staged), ...row.data, ...adapted.data },
  }));
  const { unfinished, facts } = await survey(move, type, rows, loaded);
  return {
    origin: originOf(type, first),
    uid: type.uid,
    key: first.document,
    documentId: adapted.documentId ?? first.document,
    fingerprint: markOf(facts, adapted.facts),
    unfinished,
    remarks,
    async write(tx, existing, note) {
      const notes = { content: note, links: unfinished ? ignore : note };
      const documentId = await new DocumentWriter(move, tx, type, existing, notes).write(rows);
      await adapted.afterWrite?.(tx, documentId, note);
      return documentId;
    },
  };
}

async function* finishesOf(
  move: Move,
  type: ContentType,
  isAdapted: boolean,
  advance: () => void,
): AsyncGenerator<Finish> {
  const componentNames = type.attributes.filter(({ kind }) => kind === "component").map(({ name }) => name);
  for await (const staged of move.stage.documents(type.uid)) {
    const [first] = staged;
    advance();
    yield {
      origin: originOf(type, first),
      uid: type.uid,
      key: first.document,
      async write(tx, documentId, note) {
        // Of Strapi's own types only the links are left to write, and their values are not the export's.
        const rows = isAdapted
          ? [{ ...first, data: _.pick(first.data, "createdAt", "updatedAt", componentNames) }]
          : staged;
        const writer = new DocumentWriter(move, tx, type, documentId, { content: ignore, links: note });
        await writer.write(rows);
        await writer.writeDraftedLinks(rows);
      },
    };
  }
}

function typesToLoad({ run }: Move, counts: Map<string, number>): ContentType[] {
  return [...counts].flatMap(([uid, count]) => {
    if (ABSORBED.includes(uid) || isComponentUid(uid)) return [];
    const type = run.ctx.model.types.get(uid);
    if (!type)
      run.skip(
        `${uid} (${count})`,
        "This type is of Strapi's admin, or of a plugin that is not loaded here.",
      );
    return type ?? [];
  });
}

/** Stores every document, and then the links to those that came after it. */
export async function loadExport(move: Move): Promise<void> {
  const { run, stage, exported } = move;
  run.format = exported.format;
  const counts = await stage.counts();
  if (counts.size === 0 && exported.refused.length === 0)
    throw new ImportError(`The ${exported.format} has models, but no content.`);
  await checkFit(move, counts);
  for (const { origin, reason } of exported.skipped) run.skip(origin, reason);
  for (const { origin, reason } of exported.refused) run.refuse(origin, reason);
  for (const { origin, topic, message } of exported.remarks) run.noteFor(origin)(topic, message);
  noteMemberSettings(move);

  const types = inLoadingOrder(typesToLoad(move, counts));
  const adapters: Record<string, Adapter> = {
    [FILE_UID]: await fileAdapter(move),
    [ROLE_UID]: roleAdapter(move, counts.has(PERMISSION_UID)),
    [USER_UID]: adaptMember,
  };
  const total = 2 * _.sumBy(types, ({ uid }) => counts.get(uid) ?? 0);
  let done = 0;
  const advance = (): void => run.progress(++done, total);
  const loaded = new Set<string>();
  async function* itemsOf(type: ContentType): AsyncGenerator<CustomItem> {
    for await (const rows of stage.documents(type.uid)) {
      advance();
      const item = await itemOf(move, type, rows, loaded, adapters[type.uid]).catch((error: unknown) =>
        run.refuse(originOf(type, rows[0]), error),
      );
      if (item) yield item;
    }
  }
  for (const type of types) {
    noteOpenType(move, type);
    await noteContestedLinks(move, type);
    await run.load(itemsOf(type));
    loaded.add(type.uid);
  }
  // Types without drafts come first, as the others' drafts change their links.
  for (const type of _.sortBy(types, "drafts"))
    await run.finish(finishesOf(move, type, type.uid in adapters, advance));
}
