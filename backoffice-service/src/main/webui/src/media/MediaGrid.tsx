import { Checkbox } from "@mantine/core";
import { Link } from "react-router";
import { api, ok } from "../api/client";
import { Paged } from "../ui/Paged";
import type { MediaItem } from "./files";
import { Thumbnail } from "./Thumbnail";

export interface TileProps {
  /** Without it, a tile is a link to its item. */
  onOpen?: (item: MediaItem) => void;
  offers?: (item: MediaItem) => boolean;
  selection?: { items: MediaItem[]; onChange: (items: MediaItem[]) => void };
}

const PAGE = 48;
const MOST_FOUND = 480;

/** A folder's items, or what a search finds in the whole library. */
export function MediaGrid({
  folder,
  search,
  empty,
  ...tiles
}: TileProps & { folder: string | null; search?: string; empty: string }) {
  async function load({ skip, take }: { skip: number; take: number }) {
    if (!search)
      return ok(api.GET("/api/v1/media", { params: { query: { parentId: folder ?? undefined, skip, take } } }));
    // A search cannot skip.
    const found = await ok(api.GET("/api/v1/media/search", { params: { query: { q: search, take: skip + take } } }));
    return { total: Math.min(found.total, MOST_FOUND), items: found.items.slice(skip) };
  }
  return (
    <Paged
      key={`${folder} ${search}`}
      queryKey={["media-grid", folder, search]}
      size={PAGE}
      load={load}
      empty={search ? `Nothing matches “${search}”.` : empty}
    >
      {(items) => (
        <ul className="media-grid">
          {items.map((item) => (
            <Tile key={item.id} item={item} {...tiles} />
          ))}
        </ul>
      )}
    </Paged>
  );
}

function Tile({ item, onOpen, offers, selection }: TileProps & { item: MediaItem }) {
  const tile = { className: "media-tile", "aria-label": item.name, title: item.name };
  const face = (
    <>
      <Thumbnail item={item} />
      <span className="media-name">{item.name}</span>
    </>
  );
  return (
    <li>
      {onOpen ? (
        <button {...tile} type="button" disabled={offers?.(item) === false} onClick={() => onOpen(item)}>
          {face}
        </button>
      ) : (
        <Link {...tile} to={`/media/${item.id}`} draggable={false}>
          {face}
        </Link>
      )}
      {selection && (
        <Checkbox
          pos="absolute"
          top={8}
          left={8}
          radius="sm"
          aria-label={`Select ${item.name}`}
          checked={selection.items.some(({ id }) => id === item.id)}
          onChange={(event) =>
            selection.onChange(
              event.currentTarget.checked
                ? [...selection.items, item]
                : selection.items.filter(({ id }) => id !== item.id),
            )
          }
        />
      )}
    </li>
  );
}
