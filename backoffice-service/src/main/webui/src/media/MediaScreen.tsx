import { useParams } from "react-router";
import { useSchema } from "../api/useSchema";
import { Loaded } from "../ui/Loaded";
import { isFolder } from "./files";
import { ItemScreen } from "./item/ItemScreen";
import { LibraryScreen } from "./LibraryScreen";
import { useMedia } from "./useMedia";

/** A file's own screen; for a folder what it holds, unless its details are asked for. */
export function MediaScreen({ details }: { details?: boolean }) {
  const media = useMedia(useParams().id);
  const schema = useSchema();
  return (
    <Loaded query={media}>
      {(item) =>
        isFolder(item) && !item.trashed && !details ? (
          <LibraryScreen key={item.id} folder={item} />
        ) : (
          <Loaded query={schema}>{(types) => <ItemScreen key={item.id} item={item} schema={types} />}</Loaded>
        )
      }
    </Loaded>
  );
}
