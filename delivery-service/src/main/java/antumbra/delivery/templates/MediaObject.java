package antumbra.delivery.templates;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.delivery.links.Links;
import antumbra.delivery.site.SiteView;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.schema.PropertyType;
import antumbra.store.media.MediaTypes;
import antumbra.templates.Arguments;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picked media item. Its addresses carry the file's version, so they can be cached for ever. */
final class MediaObject extends Item {
    private static final Set<String> MEMBERS =
            Set.of("id", "name", "url", "alt", "isImage", "width", "height", "bytes", "extension", "crop", "resize");

    private final Media media;
    private final MediaFile file;
    private final Framing framing;
    private SiteView.@Nullable Values values;

    private MediaObject(TemplateContext context, Media media, MediaFile file, Framing own) {
        super(context, context.site.media().type(media), context.culture);
        this.media = media;
        this.file = file;
        framing = own.over(requireNonNullElse(MediaTypes.framing(context.site.schema(), type, media), Framing.NONE));
    }

    /** Null for a folder, and for an item whose file is missing: a page does not link to what is not there. */
    static @Nullable MediaObject of(TemplateContext context, @Nullable Media media, Framing own) {
        MediaFile file = media == null ? null : media.file();
        return media == null || file == null || file.key() == null ? null : new MediaObject(context, media, file, own);
    }

    @Override
    Set<String> members() {
        return MEMBERS;
    }

    @Override
    @Nullable
    Object own(String name, Arguments arguments) {
        MediaFile.Picture picture = file.picture();
        return switch (name) {
            case "id" -> media.id().toString();
            case "name" -> media.name();
            case "url" -> url(new LinkedHashMap<>());
            case "alt" ->
                Stream.of("altText", "alt", "alternativeText")
                        .map(this::value)
                        .filter(String.class::isInstance)
                        .findFirst()
                        .orElse(media.name());
            case "isImage" -> isImage();
            case "width" -> picture == null ? null : picture.width();
            case "height" -> picture == null ? null : picture.height();
            case "bytes" -> file.bytes();
            case "extension" -> file.extension();
            case "crop" ->
                arguments.count() == 1
                        ? crop(arguments.text(0))
                        : crop(new Framing.Crop("", arguments.number(0), arguments.number(1), null));
            default -> resized(arguments.number(0));
        };
    }

    boolean isImage() {
        return file.contentType().startsWith("image/");
    }

    /** It is never enlarged. */
    private String resized(int width) {
        MediaFile.Picture picture = file.picture();
        return url(new LinkedHashMap<>(
                picture == null || picture.width() <= width ? Map.of() : Map.of("width", Integer.toString(width))));
    }

    private @Nullable String crop(String alias) {
        return framing.crops().stream()
                .filter(crop -> crop.alias().equalsIgnoreCase(alias))
                .findFirst()
                .map(this::crop)
                .orElse(null);
    }

    private String crop(Framing.Crop crop) {
        Map<String, String> query = new LinkedHashMap<>();
        Framing.Coordinates cut = crop.coordinates();
        Framing.FocalPoint focus = framing.focalPoint();
        if (cut != null) {
            query.put("cc", fractions(cut.x1(), cut.y1(), cut.x2(), cut.y2()));
        } else if (focus != null) {
            query.put("rxy", fractions(focus.left(), focus.top()));
        }
        query.put("width", Integer.toString(crop.width()));
        query.put("height", Integer.toString(crop.height()));
        return url(file.picture() == null ? new LinkedHashMap<>() : query);
    }

    private static String fractions(BigDecimal... numbers) {
        return Stream.of(numbers)
                .map(number ->
                        String.format(Locale.ROOT, "%.4f", number.doubleValue()).replaceFirst("\\.?0+$", ""))
                .collect(Collectors.joining(","));
    }

    private String url(Map<String, String> query) {
        String address = context.services.mediaUrls.prefix() + "/" + Links.escaped(file.path());
        if (!query.isEmpty()) {
            query.putAll(context.services.signatures.sign(URI.create(address).getRawPath(), query));
        }
        query.put("v", file.version());
        return query.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + pair.getValue())
                .collect(Collectors.joining("&", address + "?", ""));
    }

    @Override
    JsonNode stored(PropertyType property) {
        if (values == null) {
            values = context.site.media().values(media);
        }
        return PropertyValue.pick(
                values.all(),
                context.site.schema(),
                type,
                property,
                context.site.schema().defaultCulture(),
                null);
    }

    @Override
    public String text() {
        return media.name();
    }
}
