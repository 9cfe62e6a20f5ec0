import { asList, FILE_UID, isDictionary, type Dictionary } from "@/lib/cms";
import { asText } from "../../source";
import { todaysName, type Attribute } from "../schema";
import type { Holder, Row } from "../stage/stage";
import type { Dump } from "./dump";
import { modelOfKind, type OldModel } from "./model/old-model";

function idsIn(value: unknown): string[] {
  return asList(value ?? []).flatMap((item) =>
    item ? asText(isDictionary(item) ? (item._id ?? item.ref) : item) : [],
  );
}

/** A polymorphic field holds `{ kind, ref }`, and the name of the field at the other end. */
function morphsIn({ models }: Dump, value: unknown): (Holder & { field: string })[] {
  return asList(value ?? [])
    .filter(isDictionary)
    .filter(({ ref }) => ref)
    .map(({ kind, ref, _id, ...filter }) => ({
      type: modelOfKind(kind, models)?.uid ?? asText(kind),
      ref: asText(ref),
      field: asText(Object.values(filter)[0]),
    }));
}

function targetOf({ type, target }: Attribute): string | null | undefined {
  return type === "media" ? FILE_UID : target;
}

/** The links that a row owns. The other end lists its rows in the order of their collection, given by `place`. */
export async function stageOwnLinks(dump: Dump, from: Row, value: Dictionary, place: number): Promise<void> {
  const { stage, exported } = dump;
  for (const [field, attribute] of Object.entries(exported.schemas.get(from.type)?.attributes ?? {})) {
    const [type, held] = [targetOf(attribute), from.data[field]];
    if (attribute.mappedBy || attribute.morphBy || from.type === FILE_UID) continue;
    const isMorph = attribute.relation?.startsWith("morphTo");
    const targets = isMorph ? morphsIn(dump, held) : type ? idsIn(held).map((ref) => ({ type, ref })) : [];
    for (const to of targets) await stage.link({ from, field, to, inversePosition: place });
  }
  for (const ref of from.locale ? idsIn(value.localizations) : [])
    await stage.link({ from, field: "localizations", to: { type: from.type, ref } });
}

/** Earlier releases kept some links only at the other end. Those count where the owner has never had the field. */
export async function stageMirroredLinks(dump: Dump, { uid }: OldModel): Promise<void> {
  const { stage, exported } = dump;
  const mirrors = Object.entries(exported.schemas.get(uid)?.attributes ?? {}).filter(
    ([, { mappedBy, morphBy, relation }]) => mappedBy ?? morphBy ?? relation?.startsWith("morphTo"),
  );
  if (mirrors.length === 0) return;
  for await (const rows of stage.documents(uid)) {
    for (const to of rows) {
      for (const [name, { target, mappedBy, morphBy }] of mirrors) {
        const owners = target
          ? idsIn(to.data[name]).map((ref) => ({ type: target, ref, field: String(mappedBy ?? morphBy) }))
          : morphsIn(dump, to.data[name]).map((owner) => ({ ...owner, field: todaysName(owner.field) }));
        for (const [inversePosition, { field, ...from }] of owners.entries()) {
          const attribute = exported.schemas.get(from.type)?.attributes[field];
          const row = attribute && !attribute.morphBy && (await stage.row(from));
          if (row && row.data[field] === undefined) await stage.link({ from, field, to, inversePosition });
        }
      }
    }
  }
}
