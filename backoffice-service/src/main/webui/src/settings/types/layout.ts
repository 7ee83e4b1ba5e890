import type { Api } from "../../api/client";
import type { Property, Schema, Type } from "../../api/useSchema";
import { aliasOf, same } from "../forms/identifiers";
import type { Step } from "../forms/RowButtons";

export type PropertyGroup = Api["PropertyGroup"];
type Sorted = { sortOrder?: number | null };

export interface DesignProps {
  schema: Schema;
  type: Type;
  media: boolean;
  onChange: (changes: Partial<Type>) => void;
}

const order = (item: Sorted) => item.sortOrder ?? 0;
const sorted = <T extends Sorted>(items: T[]) => items.toSorted((a, b) => order(a) - order(b));
const after = (items: Sorted[]) => Math.max(-1, ...items.map(order)) + 1;

/** A type's tabs, groups and properties among those that it inherits. Each edit gives the changes to the type. */
export class Layout {
  readonly groups: PropertyGroup[];
  readonly properties: Property[];
  private readonly ownGroups: PropertyGroup[];
  private readonly ownProperties: Property[];
  private readonly inherited: Type[];

  constructor(schema: Schema, type: Type, media: boolean) {
    const parts = (type.compositions ?? []).flatMap(
      (key) => schema.type(key, media ? schema.mediaTypes : schema.types) ?? [],
    );
    this.inherited = [...new Set(parts.flatMap((part) => schema.composed(part)))].filter((part) => part.id !== type.id);
    this.ownGroups = type.groups ?? [];
    this.ownProperties = type.properties ?? [];
    const groups = [type, ...this.inherited].flatMap((part) => part.groups ?? []);
    this.groups = sorted(groups.filter((group) => groups.find((other) => same(other.alias, group.alias)) === group));
    this.properties = sorted([type, ...this.inherited].flatMap((part) => part.properties ?? []));
  }

  /** The composition that an item comes from; none for the type's own. */
  origin(item: Property | PropertyGroup): Type | undefined {
    return this.inherited.find((part) => [...(part.properties ?? []), ...(part.groups ?? [])].includes(item));
  }

  group(alias: string | null | undefined): PropertyGroup | undefined {
    return this.groups.find((group) => same(group.alias, alias));
  }

  tabOf(group: PropertyGroup): PropertyGroup | undefined {
    return group.alias.includes("/") ? this.group(group.alias.slice(0, group.alias.lastIndexOf("/"))) : undefined;
  }

  groupsIn(tab?: PropertyGroup): PropertyGroup[] {
    return this.groups.filter((group) => this.tabOf(group) === tab);
  }

  propertiesIn(group?: PropertyGroup): Property[] {
    return this.properties.filter((property) => this.group(property.group) === group);
  }

  putProperty(property: Property): Partial<Type> {
    const old = this.ownProperties.find((own) => own.id === property.id);
    const group = this.group(property.group);
    const placed =
      old && same(old.group, property.group) ? property : { ...property, sortOrder: after(this.propertiesIn(group)) };
    return {
      groups: this.owning(group),
      properties: old ? this.ownProperties.map((own) => (own === old ? placed : own)) : [...this.ownProperties, placed],
    };
  }

  removeProperty(property: Property): Partial<Type> {
    return { properties: this.ownProperties.filter((own) => own !== property) };
  }

  moveProperty(property: Property, step: Step): Partial<Type> {
    return { properties: moved(this.ownProperties, this.propertiesIn(this.group(property.group)), property, step) };
  }

  addGroup(name: string, tab: boolean, within?: PropertyGroup): Partial<Type> {
    const stem = (within ? `${within.alias}/` : "") + (aliasOf(name) || "group");
    let alias = stem;
    for (let number = 2; this.group(alias); number++) alias = stem + number;
    return { groups: [...this.owning(within), { alias, name, tab, sortOrder: after(this.groupsIn(within)) }] };
  }

  changeGroup(group: PropertyGroup, name: string, tab: boolean): Partial<Type> {
    return { groups: this.ownGroups.map((own) => (own === group ? { ...own, name, tab } : own)) };
  }

  /** Its properties stay, in the tab around it or in no group. */
  removeGroup(group: PropertyGroup): Partial<Type> {
    const gone = [group, ...this.groupsIn(group)];
    const around = this.tabOf(group);
    return {
      groups: this.owning(around).filter((own) => !gone.includes(own)),
      properties: this.ownProperties.map((own) =>
        gone.some(({ alias }) => same(alias, own.group)) ? { ...own, group: around?.alias ?? null } : own,
      ),
    };
  }

  moveGroup(group: PropertyGroup, step: Step): Partial<Type> {
    return { groups: moved(this.ownGroups, this.groupsIn(this.tabOf(group)), group, step) };
  }

  /** A type declares each group that it puts something in, so that this outlives the composition that it came from. */
  private owning(group?: PropertyGroup): PropertyGroup[] {
    const needed = [group && this.tabOf(group), group].flatMap((one) =>
      one && !this.ownGroups.includes(one) ? { ...one } : [],
    );
    return [...this.ownGroups, ...needed];
  }
}

/** Inherited siblings have a fixed sort order, so only the type's own are given new ones. */
function moved<T extends Sorted>(own: T[], siblings: T[], item: T, step: Step): T[] {
  const neighbour = siblings[siblings.indexOf(item) + step];
  if (!neighbour) return own;
  const orders = new Map<T, number>();
  if (own.includes(neighbour)) {
    let last = -Infinity;
    for (const sibling of siblings.filter((one) => own.includes(one))) {
      last = Math.max(last + 1, order(sibling));
      orders.set(sibling === item ? neighbour : sibling === neighbour ? item : sibling, last);
    }
  } else {
    orders.set(item, order(neighbour) + step);
  }
  return own.map((one) => (orders.has(one) ? { ...one, sortOrder: orders.get(one) } : one));
}
