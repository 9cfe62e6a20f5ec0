import { expect, test } from "vitest";
import { Edits } from "./edits";

function openForm() {
  const server = { values: { name: "Harbour", caption: "" }, revision: 1 };
  const meanwhile: (() => void)[] = [];
  function write(changes: Partial<typeof server.values>) {
    server.values = { ...server.values, ...changes };
    server.revision++;
  }
  const edits = new Edits(
    {
      fields: { name: { label: "Name" }, caption: { label: "Caption" } },
      load: async () => ({ ...server }),
      async send(changes, revision) {
        meanwhile.shift()?.();
        if (revision !== server.revision) throw new Error("Stale.");
        write(changes);
      },
    },
    { ...server },
  );
  return { server, meanwhile, write, edits };
}

test("a colleague's change to another field stands, even one that lands during the save", async () => {
  const { server, meanwhile, write, edits } = openForm();
  edits.edit({ name: "Quay" });
  meanwhile.push(() => write({ caption: "Theirs" }));
  await expect(edits.save()).rejects.toThrow("Stale.");
  await edits.save();
  expect(server.values).toEqual({ name: "Quay", caption: "Theirs" });
  expect([edits.values, edits.isUnsaved]).toEqual([server.values, false]);
});

test("a field that both have changed waits for a choice, however the news came", async () => {
  const { server, write, edits } = openForm();
  edits.edit({ name: "Mine", caption: "Mine" });
  write({ name: "Theirs" });
  edits.follow({ ...server });
  edits.edit({ name: "Mine, typed on" });
  write({ caption: "Theirs" });
  await expect(edits.save()).rejects.toThrow("Choose a version");
  expect([edits.clashes, server.values]).toEqual([
    ["name", "caption"],
    { name: "Theirs", caption: "Theirs" },
  ]);

  edits.keepMine("name");
  edits.takeTheirs("caption");
  await edits.save();
  expect(server.values).toEqual({ name: "Mine, typed on", caption: "Theirs" });
});

test("what is typed during a save is saved next, and clashes with nobody", async () => {
  const { server, meanwhile, edits } = openForm();
  edits.edit({ name: "Quay" });
  meanwhile.push(() => edits.edit({ name: "Harbour" }));
  await Promise.all([edits.save(), edits.save()]);
  expect(server).toMatchObject({ values: { name: "Harbour" }, revision: 3 });
});
