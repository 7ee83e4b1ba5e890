import { Text, TextInput, VisuallyHidden } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { ChevronDown, ChevronRight, Plus, Search } from "lucide-react";
import { createContext, type DragEvent, type KeyboardEvent, use, useEffect, useRef, useState } from "react";
import { api, type Api, at, ok } from "../api/client";
import { useSchema } from "../api/useSchema";
import { STATES } from "./StateBadge";

export type Page = Api["DocumentSummary"];
export type Side = "before" | "inside" | "after";

/** A parent with more children than this shows the first few, and leads to its paged list. */
const MOST = 100;
const FEW = 10;
const FOUND = 30;
/** How often the open levels are read again, for what others and the scheduler change. */
const WATCH = 20_000;

interface Props {
  selected?: string;
  onOpen: (page: Page) => void;
  /** Leads to all of a parent's children. Without it, the tree says to search. */
  onList?: (parentId?: string) => void;
  onAdd?: (parent: Page) => void;
  /** @param siblings the target's, from the first on */
  onDrop?: (page: Page, side: Side, target: Page, siblings: Page[]) => void;
}

interface Shared extends Props {
  expanded: Set<string>;
  expand: (id: string, open: boolean) => void;
  dragged: { current?: Page };
  searching: boolean;
}

const TreeContext = createContext<Shared | null>(null);

export const useAncestors = (id?: string) =>
  useQuery({
    queryKey: ["tree", "ancestors", id],
    enabled: !!id,
    queryFn: () => ok(api.GET("/api/v1/documents/{id}/ancestors", at(id as string))),
  });

function Item({ page, siblings, level }: { page: Page; siblings: Page[]; level: number }) {
  const tree = use(TreeContext) as Shared;
  const schema = useSchema().data;
  const [side, setSide] = useState<Side>();
  const branches = page.hasChildren && !tree.searching;
  const open = branches && tree.expanded.has(page.id);
  const onDrop = tree.searching ? undefined : tree.onDrop;

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (event.target !== event.currentTarget) return;
    const neighbour = siblings[siblings.indexOf(page) + (event.key === "ArrowUp" ? -1 : 1)];
    const keys: Record<string, (() => void) | undefined> = event.altKey
      ? {
          ArrowUp: () => neighbour && onDrop?.(page, "before", neighbour, siblings),
          ArrowDown: () => neighbour && onDrop?.(page, "after", neighbour, siblings),
        }
      : {
          Enter: () => tree.onOpen(page),
          " ": () => tree.onOpen(page),
          "+": () => tree.onAdd?.(page),
          ArrowRight: () =>
            open
              ? event.currentTarget.querySelector<HTMLElement>("[role=treeitem]")?.focus()
              : tree.expand(page.id, true),
          ArrowLeft: () =>
            open
              ? tree.expand(page.id, false)
              : event.currentTarget.parentElement?.closest<HTMLElement>("[role=treeitem]")?.focus(),
        };
    if (!keys[event.key]) return;
    event.preventDefault();
    keys[event.key]?.();
  };
  const sideOf = (event: DragEvent): Side => {
    const { top, height } = event.currentTarget.getBoundingClientRect();
    return event.clientY < top + height / 4 ? "before" : event.clientY > top + (3 * height) / 4 ? "after" : "inside";
  };
  const takes = () => tree.dragged.current && tree.dragged.current.id !== page.id;

  return (
    <li
      role="treeitem"
      tabIndex={-1}
      aria-label={page.name}
      aria-describedby={page.state === "published" ? undefined : `state-${page.state}`}
      aria-expanded={branches ? open : undefined}
      aria-selected={tree.selected === page.id}
      onKeyDown={onKeyDown}
    >
      <div
        className="tree-row"
        style={{ paddingLeft: level * 14 }}
        data-state={page.state}
        data-drop={side}
        title={`${page.name}: ${STATES[page.state].name.toLowerCase()}`}
        draggable={!!onDrop}
        onClick={() => tree.onOpen(page)}
        onDragStart={(event) => {
          tree.dragged.current = page;
          event.dataTransfer.setData("text/plain", page.name);
        }}
        onDragEnd={() => (tree.dragged.current = undefined)}
        onDragOver={(event) => {
          if (takes()) {
            event.preventDefault();
            setSide(sideOf(event));
          }
        }}
        onDragLeave={() => setSide(undefined)}
        onDrop={(event) => {
          event.preventDefault();
          setSide(undefined);
          if (takes()) onDrop?.(tree.dragged.current as Page, sideOf(event), page, siblings);
        }}
      >
        <span
          className="tree-icon"
          onClick={(event) => {
            if (branches) {
              event.stopPropagation();
              tree.expand(page.id, !open);
            }
          }}
        >
          {branches && (open ? <ChevronDown size={15} /> : <ChevronRight size={15} />)}
        </span>
        <span className="tree-mark" />
        <span className="tree-name">{page.name}</span>
        {tree.searching && (
          <Text span size="xs" c="dimmed" truncate maw="40%">
            {schema?.type(page.contentType)?.name}
          </Text>
        )}
        {tree.onAdd && (
          <span
            className="tree-icon tree-add"
            title={`New page beneath ${page.name}`}
            onClick={(event) => {
              event.stopPropagation();
              tree.onAdd?.(page);
            }}
          >
            <Plus size={15} />
          </span>
        )}
      </div>
      {open && (
        <ul role="group">
          <Children parentId={page.id} level={level + 1} />
        </ul>
      )}
    </li>
  );
}

function Children({ parentId, words, level }: { parentId?: string; words?: string; level: number }) {
  const { onList } = use(TreeContext) as Shared;
  const { data, error } = useQuery({
    queryKey: ["tree", "children", parentId, words],
    refetchInterval: words ? false : WATCH,
    queryFn: () =>
      ok(
        words
          ? api.GET("/api/v1/documents/search", { params: { query: { q: words, take: FOUND } } })
          : api.GET("/api/v1/documents", { params: { query: { parentId, take: MOST } } }),
      ),
  });
  const many = !!data && !words && data.total > MOST;
  const pages = (many ? data.items.slice(0, FEW) : data?.items) ?? [];
  const note =
    error?.message ??
    (!data
      ? "Loading…"
      : many
        ? `${onList ? "List all" : "Search among all"} ${data.total.toLocaleString()} pages`
        : pages.length
          ? undefined
          : words
            ? "No page has that name"
            : "No pages yet");
  const list = () => many && onList?.(parentId);
  return (
    <>
      {pages.map((page) => (
        <Item key={page.id} page={page} siblings={pages} level={level} />
      ))}
      {note && (
        <li
          role="treeitem"
          tabIndex={-1}
          aria-selected={false}
          onClick={list}
          onKeyDown={(event) => event.key === "Enter" && list()}
        >
          <Text className="tree-row" size="sm" c={many ? "indigo" : "dimmed"} pl={level * 14 + 24}>
            {note}
          </Text>
        </li>
      )}
    </>
  );
}

/** The pages, loaded a level at a time. It is one stop for Tab, and the arrow keys move within it. */
export function Tree(props: Props) {
  const [typed, setTyped] = useState("");
  const [words] = useDebouncedValue(typed.trim(), 200);
  const [expanded, setExpanded] = useState(new Set<string>());
  const [inside, setInside] = useState(false);
  const dragged = useRef<Page>(undefined);
  const ancestors = useAncestors(props.selected).data;
  const roots = useQuery({
    queryKey: ["tree", "children", undefined, ""],
    queryFn: () => ok(api.GET("/api/v1/documents", { params: { query: { take: MOST } } })),
  }).data;
  const onlyRoot = roots?.total === 1 ? roots.items[0]?.id : undefined;
  useEffect(
    () =>
      setExpanded(
        (known) => new Set([...known, ...(onlyRoot ? [onlyRoot] : []), ...(ancestors ?? []).map((page) => page.id)]),
      ),
    [ancestors, onlyRoot],
  );
  const expand = (id: string, open: boolean) =>
    setExpanded((known) => new Set(open ? [...known, id] : [...known].filter((other) => other !== id)));

  const itemsOf = (tree: HTMLElement) => [...tree.querySelectorAll<HTMLElement>("[role=treeitem]")];
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const items = itemsOf(event.currentTarget);
    const index = items.indexOf(event.target as HTMLElement);
    const next = (
      { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: items.length - 1 } as Record<string, number | undefined>
    )[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    items[next]?.focus();
  };
  return (
    <TreeContext value={{ ...props, expanded, expand, dragged, searching: !!words }}>
      <TextInput
        type="search"
        size="xs"
        aria-label="Search pages"
        placeholder="Search pages"
        data-autofocus
        leftSection={<Search size={14} />}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <ul
        className="tree"
        role="tree"
        aria-label="Pages"
        tabIndex={inside ? -1 : 0}
        onKeyDown={onKeyDown}
        onBlur={() => setInside(false)}
        onFocus={({ target, currentTarget }) => {
          setInside(true);
          if (target === currentTarget)
            (currentTarget.querySelector<HTMLElement>("[aria-selected=true]") ?? itemsOf(currentTarget)[0])?.focus({
              preventScroll: true,
            });
        }}
      >
        <Children words={words} level={0} />
      </ul>
      <VisuallyHidden aria-hidden>
        {Object.entries(STATES).map(([state, { name }]) => (
          <span key={state} id={`state-${state}`}>
            {name}
          </span>
        ))}
      </VisuallyHidden>
    </TreeContext>
  );
}
