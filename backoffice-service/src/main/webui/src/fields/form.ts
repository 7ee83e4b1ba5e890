import { createContext, use } from "react";
import type { Api } from "../api/client";
import type { Schema } from "../api/useSchema";

interface Form {
  schema: Schema;
  culture: string;
  readOnly: boolean;
  /** Whether missing values are pointed out, as they are once a publish was tried. */
  strict: boolean;
}

export const FormContext = createContext<Form | null>(null);

export const useForm = () => use(FormContext) as Form;

/** What every property's control is given. It calls `onChange` only for what the user does, so an untouched value is never rewritten. */
export interface ControlProps {
  /** The id that the field's label points at. */
  id: string;
  label: string;
  type: Api["DataType"];
  value: unknown;
  onChange: (value: unknown) => void;
}
