import { use, useState, type ReactNode } from "react";
import { CONTROL, Field, SelectField } from "@/components/ui/field";
import type { RelationFieldModel, TypeModel } from "@/lib/client";
import { documentPath } from "../content/addresses";
import { useModel } from "../content/model-context";
import { linkTo } from "../editor/draft/read-values";
import { linksIn, type Link } from "../editor/draft/values";
import { LinkPicker } from "../picker/link-picker";
import { inSentence } from "../wording";
import { FormContext, useFrame, useReadOnly, type FieldProps } from "./form-context";
import { LinkList, withLinks } from "./link-list";

function LinkName({ link, type, named }: { link: Link; type: TypeModel | undefined; named: boolean }) {
  const { locale } = use(FormContext);
  return (
    <>
      {type?.hasRoutes ? (
        <a
          href={documentPath(type, { documentId: link.documentId, locale })}
          target="_blank"
          title={link.title}
          className="truncate py-1 hover:underline"
        >
          {link.title}
        </a>
      ) : (
        <span className="truncate">{link.title}</span>
      )}
      {named && <span className="shrink-0 text-xs text-muted">{type?.label}</span>}
    </>
  );
}

export function RelationField(props: FieldProps<RelationFieldModel>): ReactNode {
  const { field, change } = props;
  const { many, polymorphic } = field;
  const { locale } = use(FormContext);
  const readOnly = useReadOnly(field);
  const links = linksIn(props.value);
  const types = useModel().types.filter(({ uid }) => field.targets.includes(uid));
  const [searched, setSearched] = useState(links[0]?.uid);
  const type =
    types.find(({ uid }) => uid === searched) ?? types.find(({ hasRoutes }) => hasRoutes) ?? types[0];
  const frame = useFrame(
    props,
    field.exclusive && !readOnly ? "Choosing one that is linked elsewhere moves it here." : undefined,
  );
  const isListed = many || polymorphic;
  if (!type) return null;

  return (
    <Field {...frame}>
      {(control) => (
        <>
          {readOnly ? (
            <input
              {...control}
              readOnly
              value={isListed ? `${links.length} linked` : (links[0]?.title ?? "None")}
              className={CONTROL}
            />
          ) : (
            <div className="flex gap-2 *:last:grow">
              {polymorphic && (
                <SelectField
                  label={`Type to link in ${field.label}`}
                  hideLabel
                  value={type.uid}
                  options={types.map(({ uid, label }) => ({ value: uid, label }))}
                  onChange={setSearched}
                  className="w-2/5 max-w-44 shrink-0"
                />
              )}
              <LinkPicker
                key={type.uid}
                control={control}
                type={type}
                locale={locale}
                label={field.label}
                placeholder={
                  isListed ? `${many ? "Add" : "Choose"} from ${inSentence(type.pluralLabel)}` : "None"
                }
                chosen={isListed ? undefined : links[0]?.title}
                exclude={many ? links : undefined}
                creates
                onChoose={(target) => {
                  const chosen = target ? [linkTo(type, target)] : [];
                  change((current) => (many ? withLinks(linksIn(current), chosen) : chosen));
                }}
              />
            </div>
          )}
          {isListed && (
            <LinkList
              label={inSentence(field.label)}
              links={links}
              change={readOnly ? undefined : change}
              controlId={control.id}
            >
              {(link) => (
                <LinkName link={link} type={types.find(({ uid }) => uid === link.uid)} named={polymorphic} />
              )}
            </LinkList>
          )}
        </>
      )}
    </Field>
  );
}
