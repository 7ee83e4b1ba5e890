package antumbra.transfer.export;

import antumbra.content.DictionaryItem;
import antumbra.media.MediaFile;
import antumbra.routing.Redirect;
import antumbra.schema.DataType;
import antumbra.schema.Language;
import antumbra.store.schedules.Release;
import antumbra.store.sites.SiteSetting;
import antumbra.transfer.zip.ZippedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/** What a reader found in an archive, whatever its format. Documents and media items are read one at a time, later. */
@API(status = API.Status.INTERNAL)
public final class Export {
    /** Where it lies in the archive, for messages that concern no one file. */
    public final String location;

    public final List<Sourced<Language>> languages = new ArrayList<>();
    public final List<Sourced<DataType>> dataTypes = new ArrayList<>();
    public final List<Sourced<ExportedType>> contentTypes = new ArrayList<>();
    public final List<Sourced<ExportedDomain>> domains = new ArrayList<>();

    /** The tops of branches that have public access rules, where those are stated apart. */
    public final List<Sourced<UUID>> protectedDocuments = new ArrayList<>();

    public final List<DocumentSource> documents = new ArrayList<>();
    public final List<DocumentSource> media = new ArrayList<>();
    public final List<Sourced<DictionaryItem>> dictionary = new ArrayList<>();
    public final List<Sourced<Redirect>> redirects = new ArrayList<>();
    public final List<Sourced<Release>> releases = new ArrayList<>();
    public final List<SiteSetting> settings = new ArrayList<>();
    public final List<ExportedFile> siteFiles = new ArrayList<>();

    /** Media files by {@link MediaFile#lookupForm} of their path, besides those that lie in a media folder. */
    public final Map<String, ZippedFile> mediaFiles = new HashMap<>();

    /** Schema items that Antumbra itself wrote, which no migrator touches. */
    public final Set<UUID> exact = new HashSet<>();

    /** Items that are there because others need them. Where the site has one, it stays as it is. */
    public final Set<UUID> onlyIfAbsent = new HashSet<>();

    /** Deploy's templates' aliases and types' checksums, which later imports refer to. */
    public final Map<UUID, String> artifacts = new HashMap<>();

    public Export(String location) {
        this.location = location;
    }
}
