package antumbra.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Everything that gives content its shape and addresses: types, languages and domains. Immutable. */
@API(status = API.Status.STABLE)
public final class Schema {
    public static final Schema EMPTY = new Schema(List.of(), List.of(), List.of(), List.of());

    /** The default language of a site that has defined none. */
    private static final String FALLBACK_CULTURE = "en-US";

    private final Map<UUID, ContentType> contentTypes = new TreeMap<>();
    private final Map<String, ContentType> documentTypesByAlias = new HashMap<>();
    private final Map<UUID, DataType> dataTypes = new HashMap<>();
    private final Map<String, Language> languages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<ContentType> typesByAlias;
    private final List<Domain> domains;
    private final Map<UUID, List<Domain>> domainsByDocument;
    private final Map<UUID, List<PropertyType>> properties = new ConcurrentHashMap<>();
    private final String defaultCulture;

    public Schema(
            Collection<ContentType> contentTypes,
            Collection<DataType> dataTypes,
            Collection<Language> languages,
            Collection<Domain> domains) {
        for (ContentType type : contentTypes) {
            this.contentTypes.put(type.id(), type);
            if (type.kind() != ContentType.Kind.MEDIA) {
                documentTypesByAlias.put(type.alias().toLowerCase(Locale.ROOT), type);
            }
        }
        typesByAlias = this.contentTypes.values().stream()
                .sorted(Comparator.comparing(ContentType::alias))
                .toList();
        dataTypes.forEach(type -> this.dataTypes.put(type.id(), type));
        languages.forEach(language -> this.languages.put(language.culture(), language));
        this.domains = domains.stream()
                .sorted(Comparator.comparingInt(Domain::sortOrder).thenComparing(Domain::name))
                .toList();
        domainsByDocument = this.domains.stream().collect(Collectors.groupingBy(Domain::document));
        defaultCulture = this.languages.values().stream()
                .max(Comparator.comparing(Language::isDefault))
                .map(Language::culture)
                .orElse(FALLBACK_CULTURE);
    }

    public @Nullable ContentType contentType(UUID id) {
        return contentTypes.get(id);
    }

    /** A document or element type, by its alias in any letter case. */
    public @Nullable ContentType documentType(String alias) {
        return documentTypesByAlias.get(alias.toLowerCase(Locale.ROOT));
    }

    /** A media type, by its alias in any letter case. */
    public @Nullable ContentType mediaType(String alias) {
        return mediaTypes().stream()
                .filter(type -> type.alias().equalsIgnoreCase(alias))
                .findFirst()
                .orElse(null);
    }

    public List<ContentType> mediaTypes() {
        return contentTypes().stream()
                .filter(type -> type.kind() == ContentType.Kind.MEDIA)
                .toList();
    }

    public List<ContentType> contentTypes() {
        return typesByAlias;
    }

    public @Nullable DataType dataType(UUID id) {
        return dataTypes.get(id);
    }

    /** The data type of one of this schema's properties. */
    public DataType dataTypeOf(PropertyType property) {
        return requireNonNull(dataTypes.get(property.dataType()));
    }

    public List<DataType> dataTypes() {
        return dataTypes.values().stream()
                .sorted(Comparator.comparing(DataType::name).thenComparing(DataType::id))
                .toList();
    }

    /** A language, by its code in any letter case. */
    public @Nullable Language language(String culture) {
        return languages.get(culture.replace('_', '-'));
    }

    public List<Language> languages() {
        return List.copyOf(languages.values());
    }

    public String defaultCulture() {
        return defaultCulture;
    }

    /** The code as this site spells it, or null if the site has no such language. */
    public @Nullable String culture(String code) {
        Language language = language(code);
        if (language != null) {
            return language.culture();
        }
        return defaultCulture.equalsIgnoreCase(code) ? defaultCulture : null;
    }

    public List<Domain> domains() {
        return domains;
    }

    public List<Domain> domains(UUID document) {
        return domainsByDocument.getOrDefault(document, List.of());
    }

    /** The type, then its compositions at any depth, each once. */
    public List<ContentType> composed(ContentType type) {
        List<ContentType> found = new ArrayList<>(List.of(type));
        Set<UUID> seen = new HashSet<>(Set.of(type.id()));
        for (int i = 0; i < found.size(); i++) {
            for (UUID id : found.get(i).compositions()) {
                ContentType composition = contentTypes.get(id);
                if (composition != null && seen.add(id)) {
                    found.add(composition);
                }
            }
        }
        return found;
    }

    /** Every property of one of this schema's types, compositions included. */
    public List<PropertyType> properties(ContentType type) {
        return properties.computeIfAbsent(type.id(), id -> {
            Map<String, PropertyType> byAlias = new LinkedHashMap<>();
            composed(type)
                    .forEach(part ->
                            part.properties().forEach(property -> byAlias.putIfAbsent(property.alias(), property)));
            return List.copyOf(byAlias.values());
        });
    }

    /** A property of the type, by its alias in any letter case. */
    public @Nullable PropertyType property(ContentType type, String alias) {
        for (PropertyType property : properties(type)) {
            if (property.alias().equalsIgnoreCase(alias)) {
                return property;
            }
        }
        return null;
    }
}
