import { Input } from "@mantine/core";
import { Suspense, useId, useState } from "react";
import type { Property } from "../api/useSchema";
import { controlFor } from "./controls";
import { faultOf } from "./faults";
import { useForm } from "./form";
import { isOversized, Oversized } from "./Oversized";

interface Props {
  property: Property;
  value: unknown;
  onChange: (value: unknown) => void;
  /** What the server said about the value. */
  refusal?: string;
  note?: string;
}

export function Field({ property, value, onChange, refusal, note }: Props) {
  const { schema, strict, readOnly } = useForm();
  const id = useId();
  const [closed, setClosed] = useState(() => isOversized(value));
  const type = schema.dataType(property);
  if (!type) return null;
  const Control = controlFor(type, value);
  const label = property.name ?? property.alias;
  const description = [property.description?.replace(/<[^>]*>|\*\*/g, " "), note].filter(Boolean).join(" ");
  return (
    <Input.Wrapper
      id={id}
      className="field"
      data-alias={property.alias}
      label={label}
      withAsterisk={property.mandatory}
      description={description}
      error={(closed ? undefined : faultOf(property, value, strict)) ?? refusal}
      errorProps={{ role: "alert" }}
    >
      <fieldset className="control" disabled={readOnly}>
        {closed ? (
          <Oversized
            label={label}
            value={value}
            onOpen={() => setClosed(false)}
            onClear={() => {
              onChange(null);
              setClosed(false);
            }}
          />
        ) : (
          <Suspense>
            <Control id={id} label={label} type={type} value={value} onChange={onChange} />
          </Suspense>
        )}
      </fieldset>
    </Input.Wrapper>
  );
}
