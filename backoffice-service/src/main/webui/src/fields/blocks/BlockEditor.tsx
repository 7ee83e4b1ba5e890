import { ActionIcon, Button, Group, NativeSelect, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { Scissors } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { confirm } from "../../ui/useAction";
import { AddButton } from "../AddButton";
import { type ControlProps, useForm } from "../form";
import { OrderButtons } from "../Row";
import { editorOf, type Json, member, number, objects, setting, text } from "../stored";
import { BlockCard } from "./BlockCard";
import { BlockValue, flattened, keyIn, replaced } from "./BlockValue";
import { KindDialog } from "./KindDialog";
import { type Kind, kindsOf } from "./kinds";

/** What all the lists of one value share. */
interface Board {
  blocks: BlockValue;
  kinds: Kind[];
  grid: boolean;
  gridColumns: number;
  change: (blocks: BlockValue) => void;
  fresh?: string;
  setFresh: (key?: string) => void;
  /** The key of the block that is on its way to another place. */
  cut?: string;
  setCut: (key?: string) => void;
}

/** The top of the layout, or one area of a block. */
interface Place {
  name: string;
  columns: number;
  most: number;
  allows: (kind: Kind) => boolean;
  parent?: { entry: Json; area: string };
}

function itemsAt(layout: Json[], { parent }: Place): Json[] {
  if (!parent) return layout;
  const entry = flattened(layout).find((other) => keyIn(other, "content") === keyIn(parent.entry, "content"));
  return objects(objects(entry?.areas).find((area) => area.key === parent.area)?.items);
}

function withItems(layout: Json[], { parent }: Place, items: Json[]): Json[] {
  if (!parent) return items;
  const entry =
    flattened(layout).find((other) => keyIn(other, "content") === keyIn(parent.entry, "content")) ?? parent.entry;
  const areas = objects(entry.areas);
  const index = areas.findIndex((area) => area.key === parent.area);
  return replaced(layout, entry, [
    { ...entry, areas: areas.toSpliced(index < 0 ? areas.length : index, 1, { key: parent.area, items }) },
  ]);
}

function areaOf(entry: Json, area: Json, columns: number): Place {
  const allowance = objects(member(area, "specifiedAllowance"));
  return {
    name: text(member(area, "alias")) || "area",
    columns: number(member(area, "columnSpan")) ?? columns,
    most: number(member(area, "maxAllowed")) || Infinity,
    allows: (kind) =>
      allowance.length
        ? allowance.some(
            (rule) =>
              rule.elementTypeKey === kind.type.id ||
              (rule.groupKey != null && rule.groupKey === kind.configuration.groupKey),
          )
        : member(kind.configuration, "allowInAreas") !== false,
    parent: { entry, area: text(member(area, "key")) },
  };
}

const spansOf = (kind?: Kind) =>
  objects(member(kind?.configuration, "columnSpanOptions")).map((option) => number(member(option, "columnSpan")) ?? 1);

function Item({ board, place, index }: { board: Board; place: Place; index: number }) {
  const { blocks, change } = board;
  // Someone else's save replaces the field. A question that is still open would then write the old value back.
  const question = useRef("");
  useEffect(() => () => void (question.current && modals.close(question.current)), []);
  const items = itemsAt(blocks.layout, place);
  const entry = items[index] as Json;
  const key = keyIn(entry, "content");
  const kind = board.kinds.find((other) => other.type.id === blocks.element(entry, "content")?.contentTypeKey);
  const name = kind?.type.name ?? "block";
  const span = Math.min(number(entry.columnSpan) ?? place.columns, place.columns);
  const spans = [...new Set([span, ...spansOf(kind)])]
    .filter((option) => option <= place.columns)
    .sort((a, b) => a - b);
  const areas = objects(member(kind?.configuration, "areas"));
  const areaColumns = number(member(kind?.configuration, "areaGridColumns")) ?? board.gridColumns;
  const lay = (list: Json[]) => change(blocks.withLayout(withItems(blocks.layout, place, list)));
  const buttons = (
    <>
      {board.grid && spans.length > 1 && (
        <NativeSelect
          size="xs"
          flex="none"
          aria-label={`Width of ${name}`}
          value={span}
          data={spans.map((option) => ({ value: `${option}`, label: `${option}/${place.columns}` }))}
          onChange={(event) => lay(items.with(index, { ...entry, columnSpan: Number(event.target.value) }))}
        />
      )}
      {board.grid && (
        <ActionIcon
          aria-label={`Move ${name} elsewhere`}
          aria-pressed={board.cut === key}
          variant={board.cut === key ? "filled" : "subtle"}
          onClick={() => board.setCut(board.cut === key ? undefined : key)}
        >
          <Scissors size={15} />
        </ActionIcon>
      )}
      <OrderButtons
        list={items}
        index={index}
        name={name}
        onChange={lay}
        onRemove={() =>
          (question.current = confirm(
            `Remove this ${name}?`,
            "What it holds stays in the page's history.",
            "Remove",
            () => lay(items.toSpliced(index, 1)),
          ))
        }
      />
    </>
  );
  return (
    <BlockCard
      blocks={blocks}
      entry={entry}
      kinds={board.kinds}
      fresh={board.fresh === key}
      onChange={change}
      buttons={buttons}
      style={{ flexBasis: `calc(${(100 * span) / place.columns}% - 0.5rem)` }}
    >
      {areas.length > 0 && (
        <div className="areas">
          {areas
            .map((area) => areaOf(entry, area, areaColumns))
            .map((inner) => (
              <div
                key={inner.parent?.area}
                className="area"
                style={{ flexBasis: `calc(${(100 * inner.columns) / areaColumns}% - 0.5rem)` }}
              >
                <Text size="xs" c="dimmed">
                  {inner.name}
                </Text>
                <Items board={board} place={inner} />
              </div>
            ))}
        </div>
      )}
    </BlockCard>
  );
}

function Items({ board, place }: { board: Board; place: Place }) {
  const { culture } = useForm();
  const [choosing, setChoosing] = useState(false);
  const { blocks } = board;
  const items = itemsAt(blocks.layout, place);
  const offered = board.kinds.filter(place.allows);
  const add = (kind: Kind) => {
    const [filled, entry] = blocks.withBlock(kind.type, kind.settingsType, culture);
    const widest = Math.max(0, ...spansOf(kind).filter((span) => span <= place.columns)) || place.columns;
    board.setFresh(keyIn(entry, "content"));
    board.change(
      filled.withLayout(
        withItems(filled.layout, place, [
          ...items,
          board.grid ? { ...entry, columnSpan: widest, rowSpan: 1, areas: [] } : entry,
        ]),
      ),
    );
  };
  const cut = flattened(blocks.layout).find((entry) => board.cut && keyIn(entry, "content") === board.cut);
  const fits =
    cut &&
    offered.some((kind) => kind.type.id === blocks.element(cut, "content")?.contentTypeKey) &&
    !(place.parent && flattened([cut]).includes(place.parent.entry));
  const paste = (entry: Json) => {
    const without = replaced(blocks.layout, entry, []);
    board.change(
      blocks.withLayout(
        withItems(without, place, [
          ...itemsAt(without, place),
          { ...entry, columnSpan: Math.min(number(entry.columnSpan) ?? place.columns, place.columns) },
        ]),
      ),
    );
    board.setCut(undefined);
  };
  return (
    <>
      {items.length > 0 && (
        <div className="blocks">
          {items.map((entry, index) => (
            <Item key={keyIn(entry, "content") ?? index} board={board} place={place} index={index} />
          ))}
        </div>
      )}
      {items.length < place.most && (
        <Group gap="xs">
          <AddButton
            to={place.name}
            onClick={() => (offered.length === 1 ? add(offered[0] as Kind) : setChoosing(true))}
          >
            {offered.length === 1 ? `Add ${offered[0]?.type.name}` : "Add a block"}
          </AddButton>
          {fits && (
            <Button size="xs" variant="light" onClick={() => paste(cut)}>
              Move here
            </Button>
          )}
        </Group>
      )}
      {choosing && <KindDialog kinds={offered} onPick={add} onClose={() => setChoosing(false)} />}
    </>
  );
}

/** A Block List, a single block or a Block Grid. */
export function BlockEditor({ label, type, value, onChange }: ControlProps) {
  const { schema } = useForm();
  const [fresh, setFresh] = useState<string>();
  const [cut, setCut] = useState<string>();
  const grid = editorOf(type) === "blockgrid";
  const gridColumns = number(setting(type, "gridColumns")) || 12;
  const most =
    editorOf(type) === "singleblock" ? 1 : number(member(setting(type, "validationLimit"), "max")) || Infinity;
  return (
    <Items
      board={{
        blocks: new BlockValue(value, type.editor),
        kinds: kindsOf(schema, type),
        grid,
        gridColumns,
        change: (blocks) => onChange(blocks.json),
        fresh,
        setFresh,
        cut,
        setCut,
      }}
      place={{
        name: label,
        columns: gridColumns,
        most,
        allows: (kind) => !grid || member(kind.configuration, "allowAtRoot") !== false,
      }}
    />
  );
}
