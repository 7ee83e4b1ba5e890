package antumbra.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Json;
import antumbra.model.Texts;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sound export with one file replaced: its faults are reported and never thrown, and what passes can be stored. */
public final class ExportFuzz {
    public static final int LONGEST = 128 << 10;
    public static final int MOST_MILLIS = 2000;

    private static final String GRID =
            "{\"sections\":[{\"grid\":12,\"rows\":[{\"name\":\"Row\",\"areas\":[{\"grid\":6,\"controls\":[{\"value\":\"<p>a</p>\",\"editor\":{\"alias\":\"rte\"}}]}]}]}]}";
    private static final String NESTED = "[{\"key\":\"" + Fixture.key("one")
            + "\",\"ncContentTypeAlias\":\"slide\",\"text\":\"<a href='/{localLink:1}'>a</a>\"}]";
    private static final List<Map<String, String>> EXPORTS = List.of(
            Fixture.site()
                    .page(
                            "home",
                            "<Schedule><ContentSchedule><Action>Expire</Action><Date>17 May 2091 6:30 pm</Date></ContentSchedule></Schedule>",
                            Fixture.value("count", "3") + Fixture.value("day", "2031-05-17"))
                    .page("child", Fixture.under("home"), Fixture.value("title", "Quay"))
                    .add("Domains/a.config", Fixture.domain("a.example/sv", "sv-SE", "home"))
                    .texts(),
            OtherFormats.deploy(),
            OtherFormats.packageXml(
                    GRID,
                    "Id='Umbraco.Grid' Configuration='{\"Items\":{\"columns\":12,\"layouts\":[{\"name\":\"Row\",\"areas\":[{\"grid\":6}]}]}}'"),
            OtherFormats.packageXml(
                    NESTED,
                    "Id='Umbraco.NestedContent' Configuration='{\"ContentTypes\":[{\"ncAlias\":\"slide\"}],\"MaxItems\":2}'"));

    private record Place(Map<String, String> export, String file) {}

    private static final List<Place> PLACES = EXPORTS.stream()
            .flatMap(export -> export.keySet().stream().map(file -> new Place(export, file)))
            .toList();

    private ExportFuzz() {}

    /** The first byte chooses the file. */
    public static List<String> seeds() {
        return IntStream.range(0, PLACES.size())
                .mapToObj(
                        i -> (char) i + PLACES.get(i).export().get(PLACES.get(i).file()))
                .toList();
    }

    public static void check(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        Place place = PLACES.get(Byte.toUnsignedInt(input[0]) % PLACES.size());
        Fixture changed = new Fixture();
        place.export().forEach((name, text) -> changed.entry(name, text.getBytes(UTF_8)));
        Path zip = changed.entry(place.file(), Arrays.copyOfRange(input, 1, input.length))
                .zip(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            Planned planned = Planned.from(zip);
            if (planned.errors().isEmpty()) {
                Texts.check("documents", Json.MAPPER.<JsonNode>valueToTree(planned.documents()));
                Texts.check(
                        "types",
                        Json.MAPPER.<JsonNode>valueToTree(planned.schema().contentTypes()));
                Texts.check(
                        "data types",
                        Json.MAPPER.<JsonNode>valueToTree(planned.schema().dataTypes()));
            }
        } finally {
            Files.delete(zip);
        }
    }
}
