package antumbra.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Ids;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small export under construction: two languages and a {@code page} type, to which a test adds files. */
final class Fixture {
    static final String ROOT = "uSync/v17/";
    static final UUID NONE = new UUID(0, 0);

    private final Map<String, byte[]> files = new LinkedHashMap<>();

    static Fixture site() {
        return new Fixture()
                .add("Languages/en.config", language("en-US", "<IsDefault>true</IsDefault>"))
                .add("Languages/sv.config", language("sv-se", "<Fallback>EN-us</Fallback>"))
                .add("DataTypes/text.config", dataType("text", "Umbraco.TextBox", "{}"))
                .add("DataTypes/number.config", dataType("number", "Umbraco.Integer", ""))
                .add("DataTypes/date.config", dataType("date", "Umbraco.DateTime", ""))
                .add(
                        "ContentTypes/page.config",
                        type(
                                "page",
                                "<Variations>Culture</Variations>",
                                "<GenericProperties>"
                                        + property("title", "text", "<Variations>Culture</Variations>")
                                        + property("umbracoUrlName", "text", "")
                                        + property("count", "number", "")
                                        + property("day", "date", "")
                                        + "</GenericProperties>"));
    }

    Fixture add(String path, String xml) {
        return entry(ROOT + path, xml.getBytes(UTF_8));
    }

    Fixture entry(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    /** Elements in {@code info} come first, and so outrank the defaults. */
    Fixture page(String name, String info, String properties) {
        return add("Content/" + name + ".config", content(name, info, properties));
    }

    Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        files.forEach((name, bytes) -> texts.put(name, new String(bytes, UTF_8)));
        return texts;
    }

    Fixture renamed(UnaryOperator<String> rename) {
        Fixture copy = new Fixture();
        files.forEach((name, bytes) -> copy.entry(rename.apply(name), bytes));
        return copy;
    }

    Path zip(Path folder) throws IOException {
        return zip(folder, UTF_8);
    }

    Path zip(Path folder, Charset names) throws IOException {
        Path zip = Files.createTempFile(folder, "export", ".zip");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)), names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return zip;
    }

    static Fixture copyOf(Path folder) throws IOException {
        Fixture fixture = new Fixture();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                fixture.entry(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return fixture;
    }

    static UUID key(String name) {
        return Ids.derive("fixture", name);
    }

    static String under(String parent) {
        return "<Parent Key='" + key(parent) + "'/>";
    }

    static String value(String alias, String text) {
        return "<%1$s><Value><![CDATA[%2$s]]></Value></%1$s>".formatted(alias, text);
    }

    static String content(String name, String info, String properties) {
        return """
                <Content Key="%s" Alias="%s">
                  <Info>%s
                    <Parent Key="%s"/>
                    <ContentType>page</ContentType>
                    <CreateDate>2024-03-15T10:30:00</CreateDate>
                    <NodeName Default="%2$s"/>
                    <Published Default="true"/>
                  </Info>
                  <Properties>%s</Properties>
                </Content>
                """.formatted(key(name), name, info, NONE, properties);
    }

    static String language(String code, String rest) {
        return "<Language><IsoCode>%s</IsoCode>%s</Language>".formatted(code, rest);
    }

    static String dataType(String name, String editor, String config) {
        return "<DataType Key='%s' Alias='%s'><Info><EditorAlias>%s</EditorAlias></Info><Config><![CDATA[%s]]></Config></DataType>"
                .formatted(key(name), name, editor, config);
    }

    static String type(String alias, String info, String rest) {
        return "<ContentType Key='%s' Alias='%s'><Info>%s</Info>%s</ContentType>"
                .formatted(key(alias), alias, info, rest);
    }

    static String property(String alias, String dataType, String rest) {
        return "<GenericProperty><Alias>%s</Alias><Definition>%s</Definition>%s</GenericProperty>"
                .formatted(alias, key(dataType), rest);
    }

    static String domain(String name, String culture, String document) {
        return "<Domain Alias='%s'><Info><Language>%s</Language><Root Key='%s'/></Info></Domain>"
                .formatted(name, culture, key(document));
    }
}
