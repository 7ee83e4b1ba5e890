package antumbra.media;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Where an image's subject is, and how each of its named crops is cut. */
@API(status = API.Status.STABLE)
public record Framing(@Nullable FocalPoint focalPoint, List<Crop> crops) {
    public static final Framing NONE = new Framing(null, List.of());

    private static final int MAX_CROPS = 100;

    /** As fractions of the width and the height. */
    public record FocalPoint(BigDecimal left, BigDecimal top) {}

    /** The fractions that are removed from the left, top, right and bottom. */
    public record Coordinates(BigDecimal x1, BigDecimal y1, BigDecimal x2, BigDecimal y2) {}

    /** @param coordinates null where it is cut around the focal point */
    public record Crop(
            String alias, int width, int height, @Nullable Coordinates coordinates) {}

    /** Reads the {@code focalPoint} and {@code crops} of a cropper's value, a pick, or a data type's configuration. */
    public static Framing of(JsonNode json) {
        JsonNode point = Json.member(json, "focalPoint");
        List<Crop> crops = new ArrayList<>();
        for (JsonNode crop : Json.member(json, "crops")) {
            JsonNode cut = Json.member(crop, "coordinates");
            crops.add(new Crop(
                    Json.member(crop, "alias").asText(""),
                    Json.member(crop, "width").asInt(),
                    Json.member(crop, "height").asInt(),
                    cut.isObject()
                            ? new Coordinates(
                                    number(cut, "x1"), number(cut, "y1"), number(cut, "x2"), number(cut, "y2"))
                            : null));
        }
        return new Framing(
                point.isObject() ? new FocalPoint(number(point, "left"), number(point, "top")) : null, crops);
    }

    private static BigDecimal number(JsonNode object, String name) {
        JsonNode value = Json.member(object, name);
        double number = value.asDouble();
        return value.isNumber() ? value.decimalValue() : BigDecimal.valueOf(Double.isFinite(number) ? number : 0);
    }

    /** With the crops that a data type names first, at its sizes. */
    public Framing under(DataType type) {
        Framing configured = new Framing(null, of(type.configuration()).crops());
        return configured.over(this);
    }

    /** This one wherever it says something, and else the other. */
    public Framing over(Framing other) {
        Map<String, Crop> merged = new LinkedHashMap<>();
        Stream.concat(crops.stream(), other.crops.stream())
                .forEach(crop -> merged.merge(
                        crop.alias().toLowerCase(Locale.ROOT),
                        crop,
                        (first, later) -> first.coordinates() != null
                                ? first
                                : new Crop(first.alias(), first.width(), first.height(), later.coordinates())));
        return new Framing(focalPoint == null ? other.focalPoint : focalPoint, List.copyOf(merged.values()));
    }

    /** Refuses what an editor cannot have meant. */
    public void check() {
        if (focalPoint != null && !(isFraction(focalPoint.left()) && isFraction(focalPoint.top()))) {
            throw Rejection.invalid("focalPoint", "left and top must be from 0 to 1.");
        }
        if (crops.size() > MAX_CROPS) {
            throw Rejection.invalid("crops", "an image can have at most " + MAX_CROPS + " crops.");
        }
        Set<String> aliases = new HashSet<>();
        for (int i = 0; i < crops.size(); i++) {
            Crop crop = crops.get(i);
            Coordinates cut = crop.coordinates();
            String field = "crops[" + i + "]";
            if (!aliases.add(Texts.name(field + ".alias", crop.alias()).toLowerCase(Locale.ROOT))
                    || crop.width() < 1
                    || crop.height() < 1) {
                throw Rejection.invalid(field, "a crop needs an alias of its own, a width and a height.");
            }
            if (cut != null && !(leavesSome(cut.x1(), cut.x2()) && leavesSome(cut.y1(), cut.y2()))) {
                throw Rejection.invalid(
                        field + ".coordinates",
                        "these are the fractions removed from each edge, and must leave something.");
            }
        }
    }

    private static boolean leavesSome(BigDecimal one, BigDecimal other) {
        return isFraction(one) && isFraction(other) && one.doubleValue() + other.doubleValue() < 1;
    }

    private static boolean isFraction(BigDecimal number) {
        return number.doubleValue() >= 0 && number.doubleValue() <= 1;
    }
}
