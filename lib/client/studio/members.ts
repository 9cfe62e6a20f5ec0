import type { Editorial } from "../answers";
import { createBinClient } from "../bin";
import { ifMatch } from "../document";
import type { Entry } from "../site/content";
import type { Page } from "../site/untyped";
import type { Send } from "../transport";

export interface MemberRole extends Entry {
  name: string;
  description: string | null;
  /** Visitors have the role whose type is `public`. */
  type: string;
  nb_users: number;
}

export interface Member extends Entry {
  editorial: Editorial;
  username: string;
  email: string;
  confirmed: boolean | null;
  blocked: boolean | null;
  /** Absent for a caller who may not read roles. */
  role?: Pick<MemberRole, "id" | "name"> | null;
}

export interface MemberForm {
  username: string;
  email: string;
  password?: string | undefined;
  confirmed: boolean;
  blocked: boolean;
  role: number;
}

type RoleForm = Pick<MemberRole, "name" | "description">;

/** Strapi's form of a set of rights: `tree["api::article"].controllers.article.find.enabled`. */
type Tree = Record<string, { controllers: Record<string, Record<string, { enabled: boolean }>> }>;

/** Readers' accounts and their roles. */
export interface MembersClient {
  /** Newest first. `words` is a part of a name or an address. */
  list(query: { words: string; withRoles: boolean; page: number; pageSize: number }): Promise<Page<Member>>;
  find(id: number): Promise<Member | undefined>;
  create(form: MemberForm): Promise<unknown>;
  update(id: number, form: Partial<MemberForm>, ifRevision?: number): Promise<unknown>;
  moveToBin(id: number): Promise<unknown>;
  restore(documentId: string): Promise<unknown>;
  roles(): Promise<MemberRole[]>;
  createRole(form: RoleForm): Promise<unknown>;
  updateRole(id: number, form: RoleForm): Promise<unknown>;
  moveRoleToBin(id: number): Promise<unknown>;
  /** The action strings that a role has been given. */
  rightsOf(id: number): Promise<string[]>;
  /** Gives or takes the action strings that it names, and leaves the rest. */
  setRights(id: number, changes: Record<string, boolean>): Promise<unknown>;
}

const ROLES = "/users-permissions/roles";

function switchesIn(tree: Tree): [action: string, state: { enabled: boolean }][] {
  return Object.entries(tree).flatMap(([owner, { controllers }]) =>
    Object.entries(controllers).flatMap(([controller, actions]) =>
      Object.entries(actions).map(([action, state]): [string, typeof state] => [
        `${owner}.${controller}.${action}`,
        state,
      ]),
    ),
  );
}

export function createMembersClient(send: Send): MembersClient {
  const treeOf = async (id: number): Promise<Tree> =>
    (await send<{ role: { permissions: Tree } }>("GET", `${ROLES}/${id}`)).role.permissions;
  const page = (query: object): Promise<Page<Member>> =>
    send("GET", "/_staff/members", { query: { ...query, withEditorial: true } });
  return {
    list({ words, withRoles, ...pagination }) {
      const part = { $containsi: words };
      const filters = words ? { $or: [{ username: part }, { email: part }] } : undefined;
      return page({ filters, pagination, sort: "id:desc", populate: withRoles ? "role" : undefined });
    },
    find: async (id) => (await page({ filters: { id }, populate: "role" })).data[0],
    create: (body) => send("POST", "/users", { body }),
    update: (id, body, ifRevision) => send("PUT", `/users/${id}`, { body, headers: ifMatch(ifRevision) }),
    moveToBin: (id) => send("DELETE", `/users/${id}`),
    restore: (documentId) => createBinClient(send, "/users").restore(documentId),
    roles: async () => (await send<{ roles: MemberRole[] }>("GET", ROLES)).roles,
    createRole: (body) => send("POST", ROLES, { body }),
    updateRole: (id, body) => send("PUT", `${ROLES}/${id}`, { body }),
    moveRoleToBin: (id) => send("DELETE", `${ROLES}/${id}`),
    rightsOf: async (id) =>
      switchesIn(await treeOf(id)).flatMap(([action, { enabled }]) => (enabled ? action : [])),
    async setRights(id, changes) {
      const permissions = await treeOf(id);
      for (const [action, state] of switchesIn(permissions)) state.enabled = changes[action] ?? state.enabled;
      return send("PUT", `${ROLES}/${id}`, { body: { permissions } });
    },
  };
}
