import type { Schema } from "../../api/useSchema";
import { isObject, isOn, member, spelling, text } from "../../fields/stored";

/** Settings as Umbraco stores them. Their keys come in any letter case, and a change leaves all the others alone. */
export class Configuration {
  readonly json: Record<string, unknown>;

  constructor(json: unknown) {
    this.json = isObject(json) ? json : {};
  }

  get(key: string): unknown {
    return member(this.json, key);
  }

  /** The first of a setting's names that is in use, or else the first. */
  keyAmong(key: string, ...older: string[]): string {
    return [key, ...older].find((name) => this.get(name) !== undefined) ?? key;
  }

  text(key: string): string {
    return text(this.get(key));
  }

  isOn(key: string): boolean {
    return isOn(this.get(key));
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
      [spelling(this.json, key)]: Array.isArray(value) ? value.map(plain) : plain(value),
    });
  }
}

export interface Editing {
  of: Configuration;
  onChange: (changed: Configuration) => void;
}

export interface FormProps extends Editing {
  schema: Schema;
}
