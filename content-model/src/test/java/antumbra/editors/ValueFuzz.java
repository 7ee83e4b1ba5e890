package antumbra.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Any value under any editor: it is refused, or has a stored form that reads as itself and can be delivered. */
public final class ValueFuzz {
    public static final int LONGEST = 128 << 10;
    public static final int MOST_MILLIS = 3000;

    private static final PropertyEditors EDITORS = PropertyEditors.builtIn();
    private static final String OPTIONS =
            "{'multiple':true,'useLabel':true,'enableRange':true,'umbracoDataValueType':'DECIMAL','crops':[{'alias':'a','width':4,'height':1}],'blocks':[{'contentElementTypeKey':'$gone','areas':[{'key':'a','alias':'left'}]}]}";
    private static final List<DataType> TYPES = PropertyEditors.BUILT_IN.stream()
            .flatMap(editor -> editor.aliases().stream())
            .filter(alias -> alias.startsWith("Umbraco."))
            .sorted()
            .map(alias -> alias.substring("Umbraco.".length()))
            .flatMap(editor -> Stream.of(Delivering.type(editor, null), Delivering.type(editor, OPTIONS)))
            .toList();
    private static final List<String> VALUES = List.of(
            "'-1.5e3'",
            "'2,8'",
            "true",
            "'2031-05-17 18:30:00+01:00'",
            "'18:30'",
            "'$udi,$gone'",
            "['a','b']",
            "{'date':'2031-05-17T18:30:00+02:00','timeZone':'Europe/Oslo','value':'1f6f8b','label':'Teal','from':1,'to':2}",
            "{'src':'/media/a/q.jpg','focalPoint':{'left':0.4,'top':0.6},'crops':[{'alias':'a','coordinates':{'x1':0.1}}]}",
            "[{'udi':'$udi','queryString':'#t','mediaKey':'$gone','type':'document','unique':'$page'},{'url':'https://a.example/'}]",
            "{'markup':'<p>a</p>','blocks':{'layout':{'Umbraco.RichText':[{'contentKey':'$page'}]},'contentData':[{'key':'$page','contentTypeKey':'$gone'}]}}",
            "{'layout':{'Umbraco.BlockList':[{'contentKey':'$page'}],'Umbraco.BlockGrid':[{'contentKey':'$page','columnSpan':4,'areas':[{'key':'a','items':[]}]}]},'contentData':[{'key':'$page','contentTypeKey':'$gone','values':[{'alias':'a','value':1}]}],'expose':[{'contentKey':'$page'}]}");

    private ValueFuzz() {}

    /** The first byte chooses the data type. */
    public static List<String> seeds() {
        return IntStream.range(0, TYPES.size())
                .boxed()
                .flatMap(type -> VALUES.stream().map(value -> Character.toString(type) + Delivering.json(value)))
                .toList();
    }

    public static void check(byte[] input) {
        if (input.length == 0) {
            return;
        }
        DataType type = TYPES.get(Byte.toUnsignedInt(input[0]) % TYPES.size());
        String text = new String(input, 1, input.length - 1, UTF_8);
        check(TextNode.valueOf(text), type);
        JsonNode parsed;
        try {
            parsed = Json.read(text, JsonNode.class);
        } catch (IllegalArgumentException notJson) {
            return;
        }
        check(parsed, type);
    }

    private static void check(JsonNode sent, DataType type) {
        JsonNode stored;
        try {
            stored = EDITORS.read(sent, type);
        } catch (InvalidValue refused) {
            return;
        }
        assertThat(EDITORS.read(stored, type))
                .as("%s, read again", type.editor())
                .isEqualTo(stored);
        if (ContentLimits.excess(Json.bytes(List.of(Map.of("alias", "a", "value", stored))), () -> {}) == null) {
            EDITORS.blocks(stored, type);
            assertThat(Json.bytes(EDITORS.deliver(stored, type, new Delivering(false))).length)
                    .as("%s, delivered", type.editor())
                    .isLessThan(ContentLimits.MAX_HTML_MEGABYTES << 21);
        }
    }
}
