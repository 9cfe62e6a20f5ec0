import type { ReactNode } from "react";
import { Screen } from "../shell/screen";
import { SettingsTabs } from "./settings-tabs";

interface SectionProps {
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

export function SettingsSection({ title, description, action, children }: SectionProps): ReactNode {
  return (
    <section className="mt-8">
      <div className="mb-5 flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 grow basis-64">
          <h2 className="text-base font-semibold wrap-anywhere">{title}</h2>
          {description && (
            <p className="mt-0.5 max-w-2xl text-sm/6 wrap-anywhere text-muted">{description}</p>
          )}
        </div>
        {action && <div className="flex gap-2">{action}</div>}
      </div>
      {children}
    </section>
  );
}

/** One page of the settings, under their tabs. It needs a line in `navigation.ts`. */
export function SettingsPage(props: SectionProps): ReactNode {
  return (
    <Screen title="Settings">
      <SettingsTabs />
      <SettingsSection {...props} />
    </Screen>
  );
}
