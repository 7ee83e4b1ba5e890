import { Checkbox, NativeSelect, SimpleGrid, Stack, Switch, TagsInput, TextInput, Title } from "@mantine/core";
import type { Api } from "../../api/client";
import { type PolicyProps, PURPOSES } from "./policy";

const SIGNALS = { search: "Use in search", "ai-input": "Use in AI answers", "ai-train": "Use in AI training" };
const ANSWERS = [
  { value: "", label: "Say nothing" },
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

export function PolicyFields({ policy, onChange }: PolicyProps) {
  const toggle = (
    key: "enforce" | "blockSite" | "blockApi" | "blockMedia" | "llmsTxt",
    label: string,
    description?: string,
  ) => (
    <Switch
      label={label}
      description={description}
      checked={policy[key]}
      onChange={(event) => onChange({ [key]: event.target.checked })}
    />
  );

  function signal(name: string, answer: string) {
    const others = Object.entries(policy.contentSignals).filter(([other]) => other !== name);
    onChange({ contentSignals: { ...Object.fromEntries(others), ...(answer && { [name]: answer === "true" }) } });
  }

  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Stack className="sheet">
        <Title order={2}>Blocking</Title>
        <Checkbox.Group
          label="Block crawlers whose purpose is"
          value={policy.purposes}
          onChange={(purposes) => onChange({ purposes: purposes as Api["Purpose"][] })}
        >
          <Stack gap="xs" mt="xs">
            {Object.entries(PURPOSES).map(([value, label]) => (
              <Checkbox key={value} value={value} label={label} />
            ))}
          </Stack>
        </Checkbox.Group>
        {toggle(
          "enforce",
          "Refuse their requests",
          "Otherwise robots.txt only asks. A crawler that hides its name gets through either way.",
        )}
        {toggle("blockSite", "Keep them from pages")}
        {toggle("blockApi", "Keep them from the Delivery API")}
        {toggle("blockMedia", "Keep them from media")}
        <TagsInput
          label="Exempt paths"
          description="Open to every crawler. Press Enter after each."
          placeholder="/press"
          value={policy.exemptPaths}
          onChange={(exemptPaths) => onChange({ exemptPaths })}
        />
      </Stack>
      <Stack className="sheet">
        <Title order={2}>Signals</Title>
        <TextInput
          label="Robots tag"
          description="For pages without their own. The word all says nothing."
          value={policy.robotsTag}
          onChange={(event) => onChange({ robotsTag: event.target.value })}
        />
        {Object.entries(SIGNALS).map(([name, label]) => (
          <NativeSelect
            key={name}
            label={label}
            data={ANSWERS}
            value={String(policy.contentSignals[name] ?? "")}
            onChange={(event) => signal(name, event.target.value)}
          />
        ))}
        {toggle("llmsTxt", "Serve llms.txt", "An outline of the site, for every crawler.")}
      </Stack>
    </SimpleGrid>
  );
}
