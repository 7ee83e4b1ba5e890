package antumbra.harness;

import antumbra.test.Editor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** A uSync export of our own, with one type that has a title, for tests that need many pages at once. */
public final class Export {
    public final String type = "t" + UUID.randomUUID().toString().substring(0, 8);
    public final Map<String, String> files = new LinkedHashMap<>();

    public Export() {
        UUID text = UUID.randomUUID();
        files.put("uSync/v17/usync.config", "<uSync version=\"17.0.0.0\" format=\"10.7.0\" />");
        files.put("uSync/v17/DataTypes/text.config", """
                <DataType Key="%s" Alias="Text"><Info><Name>Text</Name><EditorAlias>Umbraco.TextArea</EditorAlias></Info>
                <Config>{}</Config></DataType>""".formatted(text));
        files.put(
                "uSync/v17/ContentTypes/page.config", """
                <ContentType Key="%1$s" Alias="%2$s"><Info><Name>Page</Name><AllowAtRoot>True</AllowAtRoot></Info>
                <Structure><ContentType Key="%1$s">%2$s</ContentType></Structure>
                <GenericProperties><GenericProperty><Key>%3$s</Key><Name>Title</Name><Alias>title</Alias>
                <Definition>%4$s</Definition></GenericProperty></GenericProperties></ContentType>""".formatted(UUID.randomUUID(), type, UUID.randomUUID(), text));
    }

    /** Adds a published page. */
    public UUID page(UUID parent, String name, String title) {
        UUID id = UUID.randomUUID();
        files.put(
                file(id), """
                <Content Key="%1$s" Alias="%2$s"><Info><Parent Key="%3$s"/><Trashed>false</Trashed><ContentType>%4$s</ContentType>
                <CreateDate>2026-01-05T09:00:00</CreateDate><NodeName Default="%2$s"/><SortOrder>%5$d</SortOrder>
                <Published Default="true"/></Info><Properties><title><Value>%6$s</Value></title></Properties></Content>""".formatted(id, name, parent == null ? new UUID(0, 0) : parent, type, files.size(), title));
        return id;
    }

    /** Adds a media item of the type File, and its file unless the content is null. */
    public UUID media(String path, String content) {
        UUID id = UUID.randomUUID();
        files.put("uSync/v17/Media/" + id + ".config", """
        <Media Key="%1$s" Alias="%1$s"><Info><ContentType>File</ContentType><CreateDate>2026-01-05T09:00:00</CreateDate></Info>
        <Properties><umbracoFile><Value>/media/%2$s</Value></umbracoFile></Properties></Media>""".formatted(id, path));
        if (content != null) {
            files.put("wwwroot/media/" + path, content);
        }
        return id;
    }

    public void edit(UUID page, String from, String to) {
        files.put(file(page), files.get(file(page)).replace(from, to));
    }

    public static String file(UUID page) {
        return "uSync/v17/Content/" + page + ".config";
    }

    /** Imports it, and returns the position. */
    public long into(Editor editor) {
        return editor.imported(Zips.of(files), "").get("position").asLong();
    }
}
