import type { Schema } from "../../api/useSchema";
import { same } from "../forms/identifiers";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Settings as Umbraco stores them. Their keys come in any letter case, and a change leaves all the others alone. */
export class Configuration {
  readonly json: Record<string, unknown>;

  constructor(json: unknown) {
    this.json = isObject(json) ? json : {};
  }

  get(key: string): unknown {
    return this.json[this.spelling(key)];
  }

  /** The first of a setting's names that is in use, or else the first. */
  keyAmong(key: string, ...older: string[]): string {
    return [key, ...older].find((name) => this.get(name) !== undefined) ?? key;
  }

  text(key: string): string {
    const value = this.get(key);
    return value == null || typeof value === "object" ? "" : String(value);
  }

  isOn(key: string): boolean {
    return ["true", "1"].includes(this.text(key).toLowerCase());
  }

  list(key: string): unknown[] {
    const value = this.get(key);
    return Array.isArray(value) ? value : [];
  }

  part(key: string): Configuration {
    return new Configuration(this.get(key));
  }

  parts(key: string): Configuration[] {
    return this.list(key).map((entry) => new Configuration(entry));
  }

  with(key: string, value: unknown): Configuration {
    const plain = (one: unknown) => (one instanceof Configuration ? one.json : one);
    return new Configuration({
      ...this.json,
      [this.spelling(key)]: Array.isArray(value) ? value.map(plain) : plain(value),
    });
  }

  private spelling(key: string): string {
    return key in this.json ? key : (Object.keys(this.json).find((stored) => same(stored, key)) ?? key);
  }
}

export interface Editing {
  of: Configuration;
  onChange: (changed: Configuration) => void;
}

export interface FormProps extends Editing {
  schema: Schema;
}
