package antumbra.schema;

import antumbra.model.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What must hold of a whole schema. Every change to one is checked against these rules before it is stored. */
@API(status = API.Status.INTERNAL)
public final class SchemaRules {
    private static final Pattern ALIAS = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]{0,254}");

    private final Schema schema;
    private final List<Rejection> faults = new ArrayList<>();

    private SchemaRules(Schema schema) {
        this.schema = schema;
    }

    /** Everything that is wrong with the schema. */
    public static List<Rejection> faults(Schema schema) {
        SchemaRules rules = new SchemaRules(schema);
        rules.checkTypes();
        rules.checkLanguages();
        return rules.faults;
    }

    private void checkTypes() {
        Set<String> aliases = new HashSet<>();
        for (ContentType type : schema.contentTypes()) {
            checkAlias("alias", type.alias());
            if (!aliases.add(
                    (type.kind() == ContentType.Kind.MEDIA) + type.alias().toLowerCase(Locale.ROOT))) {
                fault("alias", "another type already has the alias " + Rejection.quote(type.alias()));
            }
            for (UUID composition : type.compositions()) {
                ContentType part = schema.contentType(composition);
                if (part == null) {
                    fault(
                            "compositions",
                            name(type) + " is composed of the type " + composition + ", which does not exist");
                } else if (schema.composed(part).contains(type)) {
                    fault("compositions", name(type) + " would be composed of itself, through " + name(part));
                }
            }
            type.properties().forEach(property -> checkProperty(type, property));
            checkPropertiesAreDistinct(type);
        }
    }

    private void checkProperty(ContentType type, PropertyType property) {
        checkAlias("properties.alias", property.alias());
        if (schema.dataType(property.dataType()) == null) {
            fault(
                    "properties.dataType",
                    "the property " + Rejection.quote(property.alias()) + " of " + name(type) + " needs the data type "
                            + property.dataType() + ", which does not exist");
        }
    }

    private void checkPropertiesAreDistinct(ContentType type) {
        Set<String> aliases = new HashSet<>();
        for (ContentType part : schema.composed(type)) {
            for (PropertyType property : part.properties()) {
                if (!aliases.add(property.alias().toLowerCase(Locale.ROOT))) {
                    fault(
                            "properties.alias",
                            name(type) + " would have two properties that are or were called "
                                    + Rejection.quote(property.alias()));
                }
                for (String former : property.formerAliases()) {
                    if (!aliases.add(former.toLowerCase(Locale.ROOT))) {
                        fault(
                                "properties.alias",
                                name(type) + " would have two properties that read the values stored under "
                                        + Rejection.quote(former));
                    }
                }
            }
        }
    }

    private void checkLanguages() {
        if (!schema.languages().isEmpty()
                && schema.languages().stream().filter(Language::isDefault).count() != 1) {
            fault("isDefault", "exactly one language must be the default");
        }
        for (Language language : schema.languages()) {
            String fallback = language.fallback();
            if (fallback != null && (schema.language(fallback) == null || fallback.equals(language.culture()))) {
                fault(
                        "fallback",
                        language.culture() + " falls back to " + Rejection.quote(fallback)
                                + ", which is not another language of the site");
            }
        }
        for (Domain domain : schema.domains()) {
            if (schema.culture(domain.culture()) == null) {
                fault(
                        "culture",
                        "the domain " + domain.name() + " needs the language " + domain.culture()
                                + ", which does not exist");
            }
        }
    }

    private void checkAlias(String field, String alias) {
        if (!ALIAS.matcher(alias).matches()) {
            fault(field, Rejection.quote(alias) + " must start with a letter and hold only letters, digits, - and _");
        }
    }

    private static String name(ContentType type) {
        return Rejection.quote(type.alias());
    }

    private void fault(String field, String message) {
        faults.add(Rejection.invalid(field, message + "."));
    }
}
