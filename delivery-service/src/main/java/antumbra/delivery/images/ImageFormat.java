package antumbra.delivery.images;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that images are written in. */
public enum ImageFormat {
    JPEG,
    PNG,
    GIF,
    WEBP;

    static @Nullable ImageFormat named(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name) || (format == JPEG && name.equals("jpg")))
                .findFirst()
                .orElse(null);
    }

    public String contentType() {
        return "image/" + name().toLowerCase(Locale.ROOT);
    }
}
