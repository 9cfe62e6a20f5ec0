import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { optionsOf } from "@/components/ui/choices";
import { SelectField, TextField } from "@/components/ui/field";
import { RadioGroup } from "@/components/ui/radio-group";
import type { Right, TokenType } from "@/lib/client/studio/administration";
import { api } from "../../api";
import { FormDialog } from "../../form-dialog";
import { RightsMatrix } from "../rights/rights-matrix";
import { SecretDialog } from "../secret-dialog";

export const TOKEN_TYPES: Record<TokenType, { label: string; hint: string }> = {
  "read-only": { label: "Read-only", hint: "Reads content, drafts included." },
  "full-access": { label: "Full access", hint: "Does everything but manage staff and tokens." },
  custom: { label: "Custom", hint: "Does only what you choose." },
};

const LIFETIMES = [
  { value: "7d", label: "In 7 days" },
  { value: "30d", label: "In 30 days" },
  { value: "90d", label: "In 90 days" },
  { value: "1y", label: "In a year" },
  { value: "never", label: "Never" },
];

export function TokenDialog({ grantable, onClose }: { grantable: Right[]; onClose: () => void }): ReactNode {
  const router = useRouter();
  const [type, setType] = useState<TokenType>("read-only");
  const [lifetime, setLifetime] = useState("never");
  const [allowed, setAllowed] = useState<string[]>([]);
  const [token, setToken] = useState<string>();

  async function create(name: string) {
    const expiresIn = lifetime === "never" ? undefined : lifetime;
    setToken(
      await api.staff.admin.createToken({ name, type, expiresIn, allow: type === "custom" ? allowed : [] }),
    );
    router.refresh();
  }

  if (token) {
    const description = "Send it with each request, in the header Authorization: Bearer.";
    return (
      <SecretDialog
        title="Token created"
        description={description}
        label="Token"
        secret={token}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      wide
      title="New API token"
      submitLabel="Create token"
      onSubmit={(valueOf) => create(valueOf("name"))}
      onClose={onClose}
    >
      {(errors) => (
        <>
          <div className="grid gap-4 @lg:grid-cols-[1fr_12rem]">
            <TextField
              label="Name"
              name="name"
              autoComplete="off"
              required
              data-autofocus
              hint="History and the audit log show it."
              error={errors.name}
            />
            <SelectField label="Expires" value={lifetime} options={LIFETIMES} onChange={setLifetime} />
          </div>
          <RadioGroup
            legend="Access"
            name="access"
            options={optionsOf(TOKEN_TYPES)}
            value={type}
            onChange={setType}
            className="@lg:grid-cols-3"
          />
          {type === "custom" && (
            <RightsMatrix
              rights={grantable}
              isLocked={({ byDefault }) => byDefault !== "none"}
              levelOf={({ key, byDefault }) => (allowed.includes(key) ? "all" : byDefault)}
              onChange={({ key }, level) =>
                setAllowed(level === "none" ? allowed.filter((other) => other !== key) : [...allowed, key])
              }
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
