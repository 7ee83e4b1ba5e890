import { SimpleGrid, TextInput } from "@mantine/core";
import { aliasOf } from "./identifiers";

interface Props {
  value: { name?: string | null; alias: string };
  /** Only something new has an alias that follows its name: templates and API clients rely on a saved one. */
  fresh: boolean;
  error?: string;
  onChange: (changes: { name?: string; alias?: string }) => void;
}

export function NameAndAlias({ value, fresh, error, onChange }: Props) {
  const follows = fresh && value.alias === aliasOf(value.name ?? "");
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      <TextInput
        label="Name"
        required
        withAsterisk={false}
        autoFocus={fresh}
        data-autofocus
        value={value.name ?? ""}
        onChange={({ target }) => onChange({ name: target.value, ...(follows && { alias: aliasOf(target.value) }) })}
      />
      <TextInput
        label="Alias"
        required
        withAsterisk={false}
        spellCheck={false}
        error={error}
        value={value.alias}
        onChange={({ target }) => onChange({ alias: target.value })}
      />
    </SimpleGrid>
  );
}
