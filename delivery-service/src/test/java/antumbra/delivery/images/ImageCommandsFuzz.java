package antumbra.delivery.images;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An image URL's query, which is read on the event loop: nothing is refused, and nothing reaches outside the image. */
public final class ImageCommandsFuzz {
    public static final int LONGEST = 16 << 10;
    public static final int MOST_MILLIS = 100;

    private static final List<Integer> SIDES = List.of(1, 2, 7, 600, 4999, 65_000);

    private ImageCommandsFuzz() {}

    public static List<String> seeds() {
        return List.of(
                "width=600&height=400&rxy=0.4,.65&format=webp&quality=70",
                "width=9&height=30&rmode=boxpad&ranchor=topleft&bgcolor=#fa0",
                "cc=0.1 , 0,1e-1,-0.5&height=4999&rmode=min",
                "rmode=pad&width=1&height=4999&cc=0.999,0,0,0.5");
    }

    public static void check(byte[] input) {
        Map<String, String> query = new HashMap<>();
        for (String parameter : new String(input, UTF_8).split("&", -1)) {
            int equals = parameter.indexOf('=');
            query.put(parameter.substring(0, Math.max(0, equals)), parameter.substring(equals + 1));
        }
        ImageCommands commands = ImageCommands.of(query);
        assertThat(commands.quality()).isBetween(0, 100);
        for (int width : SIDES) {
            for (int height : SIDES) {
                Geometry geometry = Geometry.of(width, height, commands);
                boolean fits = new Rectangle(width, height).contains(geometry.source())
                        && new Rectangle(geometry.canvas()).contains(geometry.target())
                        && geometry.canvas().width <= Math.max(width, ImageCommands.SIZE_LIMIT - 1)
                        && geometry.canvas().height <= Math.max(height, ImageCommands.SIZE_LIMIT - 1);
                assertThat(fits).as("%dx%d %s", width, height, geometry).isTrue();
            }
        }
    }
}
