import { useRouter } from "next/navigation";
import { startTransition, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { GrantLevel, Right } from "@/lib/client/studio/administration";
import { useSubmit } from "../../use-submit";
import { counted } from "../../wording";
import { SaveBar } from "../save-bar";
import { RightsMatrix } from "./rights-matrix";

type Levels = Record<string, GrantLevel>;

interface RightsFormProps {
  rights: (Right & { level: GrantLevel })[];
  isLocked: (right: Right) => boolean;
  /** Offers to go back to each right's default. */
  hasDefaults?: boolean;
  /** Gets only what was changed, so that a colleague's change to another right stands. */
  save: (changes: Levels) => Promise<unknown>;
}

export function RightsForm({ rights, isLocked, hasDefaults, save }: RightsFormProps): ReactNode {
  const router = useRouter();
  const [chosen, setChosen] = useState<Levels>({});
  const levels = Object.fromEntries(rights.map(({ key, level }) => [key, chosen[key] ?? level]));
  const changed = rights.filter(({ key, level }) => levels[key] !== level);
  const { onSubmit, busy, failure } = useSubmit(async () => {
    await save(Object.fromEntries(changed.map(({ key, level }) => [key, chosen[key] ?? level])));
    startTransition(() => {
      // What was chosen while the request ran is still to be saved.
      setChosen((now) => (now === chosen ? {} : now));
      router.refresh();
    });
  });
  const restoreDefaults = () =>
    setChosen(Object.fromEntries(rights.map(({ key, byDefault }) => [key, byDefault])));

  return (
    <form method="post" onSubmit={onSubmit}>
      <RightsMatrix
        rights={rights}
        isLocked={isLocked}
        levelOf={({ key }) => levels[key] ?? "none"}
        onChange={({ key }, level) => setChosen({ ...chosen, [key]: level })}
      />
      {hasDefaults && (
        <Button
          disabled={rights.every(({ key, byDefault }) => levels[key] === byDefault)}
          onClick={restoreDefaults}
        >
          Restore the defaults
        </Button>
      )}
      {!rights.every(isLocked) && (
        <SaveBar
          unsaved={changed.length > 0 ? counted(changed.length, "unsaved change") : null}
          busy={busy}
          failure={failure}
          onDiscard={() => setChosen({})}
        />
      )}
    </form>
  );
}
