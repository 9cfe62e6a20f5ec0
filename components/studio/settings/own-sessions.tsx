"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Row, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { notify } from "@/components/ui/toaster";
import type { OwnSession } from "@/lib/client/studio/staff";
import { CurrentPasswordField } from "../account/current-password-field";
import { api } from "../api";
import { FormDialog } from "../form-dialog";
import { useStudio } from "../shell/studio-context";
import { SettingsSection } from "./settings-page";

export function OwnSessions({ sessions }: { sessions: (OwnSession & { browser: string })[] }): ReactNode {
  const router = useRouter();
  const { user } = useStudio().session;
  const [isEnding, setEnding] = useState(false);

  async function endOthers(currentPassword: string) {
    await api.staff.endOtherSessions(currentPassword);
    notify({ title: "You are signed out everywhere else." });
    setEnding(false);
    router.refresh();
  }

  const head = (
    <>
      <th>Browser</th>
      <th className="w-48 @max-xl:hidden">Signed in</th>
      <th className="w-32">Last used</th>
    </>
  );
  return (
    <SettingsSection
      title="Where you are signed in"
      description="If you do not know one of these, change your password."
      action={sessions.length > 1 && <Button onClick={() => setEnding(true)}>Sign out elsewhere</Button>}
    >
      <Table label="Your sign-ins" head={head}>
        {sessions.map(({ browser, current, address, startedAt, usedAt }, index) => (
          <Row key={index}>
            <td>
              <p className="truncate font-medium">{browser}</p>
              <p className="truncate text-xs text-muted">{address}</p>
            </td>
            <td className="text-muted @max-xl:hidden">
              <Time value={startedAt} clock />
            </td>
            <td className="text-muted">
              {current ? <Badge tone="success">This browser</Badge> : <Time value={usedAt} recent />}
            </td>
          </Row>
        ))}
      </Table>
      {isEnding && (
        <FormDialog
          title="Sign out everywhere else?"
          description="You stay signed in here."
          submitLabel="Sign out elsewhere"
          onSubmit={(valueOf) => endOthers(valueOf("currentPassword"))}
          onClose={() => setEnding(false)}
        >
          {(errors) => (
            <CurrentPasswordField email={user.email} error={errors.currentPassword} data-autofocus />
          )}
        </FormDialog>
      )}
    </SettingsSection>
  );
}
