import type { ContentType } from "@/lib/cms";
import type { Move } from "./move";

/** Strapi's databases could hold several links to a target that may have only one. Here the last one stays. */
export async function noteContestedLinks({ run, stage }: Move, type: ContentType): Promise<void> {
  for (const field of type.attributes) {
    if (field.kind !== "link" || field.inverse || !field.relation.exclusive) continue;
    for (const origins of await stage.rivalsFor(type.uid, field.name))
      run.noteFor(type.uid)(
        "field",
        `Only one ${type.singular} can keep the ${field.name} that these share: ${origins}.`,
      );
  }
}

/** The built-in types are open to all, whatever Strapi's public role could do. */
export function noteOpenType({ run }: Move, { uid, route }: ContentType): void {
  if (run.ctx.plugins.some(({ grants }) => grants?.public?.[uid]?.find))
    run.noteFor(uid)("access", `On this site the public may read all published ${route}.`);
}
