package antumbra.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Rejection;
import java.util.ArrayList;
import java.util.List;

/** {@code expand} and {@code fields}: a refusal names the parameter, and what is read can be written and read again. */
public final class ExpandFuzz {
    public static final int LONGEST = 16 << 10;
    public static final int MOST_MILLIS = 100;

    private ExpandFuzz() {}

    public static List<String> seeds() {
        return List.of("$all", "all,property:a", "properties[a, b[properties[$all[properties[c]]]]],$all");
    }

    public static void check(byte[] input) {
        PropertySpec spec;
        try {
            spec = PropertySpec.parse("expand", new String(input, UTF_8));
        } catch (Rejection refused) {
            assertThat(refused.field()).isEqualTo("expand");
            return;
        }
        assertThat(PropertySpec.parse("expand", written(spec))).isEqualTo(spec);
    }

    private static String written(PropertySpec spec) {
        List<String> items = new ArrayList<>();
        spec.named()
                .forEach((alias, beneath) ->
                        items.add(beneath.named().isEmpty() ? alias : alias + "[" + written(beneath) + "]"));
        return items.isEmpty() ? "none" : "properties[" + String.join(",", items) + "]";
    }
}
