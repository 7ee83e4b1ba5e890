import { Menu } from "@mantine/core";
import { RichTextEditor as Rich } from "@mantine/tiptap";
import type { ChainedCommands, Editor } from "@tiptap/core";
import { Blocks, FileCode, ImagePlus, Link2, type LucideIcon, Table } from "lucide-react";

export type Tool = "link" | "image" | "block" | "source";

const TABLE: Record<string, (chain: ChainedCommands) => ChainedCommands> = {
  "Insert a table": (chain) => chain.insertTable({ rows: 3, cols: 3, withHeaderRow: true }),
  "Add a row": (chain) => chain.addRowAfter(),
  "Add a column": (chain) => chain.addColumnAfter(),
  "Delete the row": (chain) => chain.deleteRow(),
  "Delete the column": (chain) => chain.deleteColumn(),
  "Delete the table": (chain) => chain.deleteTable(),
};

export function Toolbar({
  editor,
  hasBlocks,
  onTool,
}: {
  editor: Editor;
  hasBlocks: boolean;
  onTool: (tool: Tool) => void;
}) {
  const tool = (name: Tool, label: string, Icon: LucideIcon) => (
    <Rich.Control aria-label={label} title={label} onClick={() => onTool(name)}>
      <Icon size={15} />
    </Rich.Control>
  );
  return (
    <Rich.Toolbar>
      <Rich.ControlsGroup>
        <Rich.Bold />
        <Rich.Italic />
        <Rich.Code />
        <Rich.ClearFormatting />
      </Rich.ControlsGroup>
      <Rich.ControlsGroup>
        <Rich.H2 />
        <Rich.H3 />
        <Rich.H4 />
      </Rich.ControlsGroup>
      <Rich.ControlsGroup>
        <Rich.BulletList />
        <Rich.OrderedList />
        <Rich.Blockquote />
        <Rich.AlignLeft />
        <Rich.AlignCenter />
      </Rich.ControlsGroup>
      <Rich.ControlsGroup>
        {tool("link", "Link", Link2)}
        <Rich.Unlink />
        {tool("image", "Insert an image", ImagePlus)}
        {hasBlocks && tool("block", "Insert a block", Blocks)}
        <Menu>
          <Menu.Target>
            <Rich.Control aria-label="Table" title="Table">
              <Table size={15} />
            </Rich.Control>
          </Menu.Target>
          <Menu.Dropdown>
            {Object.entries(TABLE).map(([name, command]) => (
              <Menu.Item key={name} onClick={() => command(editor.chain().focus()).run()}>
                {name}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        {tool("source", "Edit the HTML", FileCode)}
      </Rich.ControlsGroup>
      <Rich.ControlsGroup>
        <Rich.Undo />
        <Rich.Redo />
      </Rich.ControlsGroup>
    </Rich.Toolbar>
  );
}
