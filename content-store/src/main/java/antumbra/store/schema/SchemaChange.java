package antumbra.store.schema;

import static java.util.Objects.requireNonNull;

import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.queue.Instruction;
import antumbra.queue.Subject;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.schema.SchemaRules;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.Quota;
import antumbra.store.documents.LanguageLabels;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.SchemaItems;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;

/** Any number of edits to the schema, checked as a whole and then stored. No stored value is ever changed. */
@API(status = API.Status.INTERNAL)
public final class SchemaChange {
    private final Edit edit;
    private final Map<Subject, Record> before;
    private final Map<Subject, Record> after;

    public SchemaChange(Edit edit) {
        edit.lockTree();
        this.edit = edit;
        before = SchemaItems.disassemble(edit.schema());
        after = new LinkedHashMap<>(before);
    }

    public Outcome put(DataType type) {
        return put(ItemKind.DATA_TYPE.subject(type.id()), type);
    }

    public Outcome put(ContentType type) {
        return put(ItemKind.CONTENT_TYPE.subject(type.id()), type);
    }

    public Outcome put(Domain domain) {
        return put(ItemKind.DOMAIN.subject(domain.id()), domain);
    }

    /** A new default language takes that role from the old one. */
    public Outcome put(Language language) {
        if (language.isDefault()) {
            after.replaceAll((subject, item) -> item instanceof Language old && old.isDefault()
                    ? new Language(old.culture(), old.name(), false, old.mandatory(), old.fallback())
                    : item);
        }
        return put(ItemKind.LANGUAGE.subject(language.id()), language);
    }

    private Outcome put(Subject subject, Record definition) {
        after.put(subject, definition);
        return outcome(subject);
    }

    /** Returns whether the item was there. */
    public boolean remove(ItemKind kind, UUID id) {
        return after.remove(kind.subject(id)) != null;
    }

    /** The schema as it would be with the edits so far. */
    public Schema result() {
        return SchemaItems.assemble(after.values());
    }

    /** Everything that would stop {@link #store()}. */
    public List<Rejection> faults() {
        List<Rejection> faults = new ArrayList<>(SchemaRules.faults(result()));
        Set<UUID> ids = new HashSet<>();
        for (Subject subject : after.keySet()) {
            if (!ids.add(subject.id())) {
                faults.add(Rejection.invalid("id", subject.id() + " is the id of two different items."));
            }
        }
        before.forEach((subject, item) -> {
            if (item instanceof ContentType type
                    && !(after.get(subject) instanceof ContentType kept && kept.kind() == type.kind())
                    && !edit.list(
                                    "select from document where content_type_id = ? union all select from media where media_type_id = ? limit 1",
                                    row -> true,
                                    type.id(),
                                    type.id())
                            .isEmpty()) {
                faults.add(new Rejection(
                        ProblemCode.IN_USE,
                        null,
                        (type.kind() == ContentType.Kind.MEDIA ? "Media items" : "Documents") + " of the type '"
                                + type.alias() + "' exist; delete them first."));
            }
        });
        return faults;
    }

    /** Stores what differs, or throws the first fault. */
    public void store() {
        List<Rejection> faults = faults();
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        if (!result().defaultCulture().equals(edit.schema().defaultCulture())) {
            LanguageLabels.labelAll(edit);
        }
        List<Subject> gone = before.keySet().stream()
                .filter(subject -> !after.containsKey(subject))
                .toList();
        List<Subject> written = after.keySet().stream()
                .filter(subject -> outcome(subject) != Outcome.UNCHANGED)
                .toList();
        for (Subject subject : gone) {
            SchemaItemRow.deleteById(subject.id());
            edit.instruct(new Instruction(subject, "deleted", named(requireNonNull(before.get(subject)))));
        }
        long growth = written.stream().mapToLong(this::write).sum();
        Quota.SCHEMA.checkTotal(
                edit,
                growth
                        - gone.stream()
                                .mapToLong(subject -> Quota.bytes(Json.write(requireNonNull(before.get(subject)))))
                                .sum());
        if (!gone.isEmpty() || !written.isEmpty()) {
            edit.update("update schema_revision set stamp = gen_random_uuid()");
            edit.forgetSchema();
        }
    }

    /** Returns by how many bytes the item grows. */
    private long write(Subject subject) {
        Record definition = requireNonNull(after.get(subject));
        Texts.check("", Json.MAPPER.<JsonNode>valueToTree(definition));
        SchemaItemRow row = before.containsKey(subject) ? SchemaItemRow.findById(subject.id()) : new SchemaItemRow();
        row.id = subject.id();
        row.kind = subject.kind();
        String json = Json.storable("configuration", definition);
        long growth = Quota.checkItem(
                edit,
                subject.kind().replace('-', ' '),
                name(definition),
                before.containsKey(subject) ? row.definition : null,
                json);
        row.definition = json;
        row.persist();
        edit.instruct(new Instruction(subject, "saved", named(definition)));
        return growth;
    }

    private static String named(Record definition) {
        return Json.write(Map.of("name", name(definition)));
    }

    private static String name(Record definition) {
        return definition instanceof Domain domain
                ? domain.name()
                : Json.MAPPER.valueToTree(definition).path("name").asText();
    }

    private Outcome outcome(Subject subject) {
        Record old = before.get(subject);
        Record current = requireNonNull(after.get(subject));
        if (old == null) {
            return Outcome.CREATED;
        }
        return old.equals(current) || Json.write(old).equals(Json.write(current)) ? Outcome.UNCHANGED : Outcome.CHANGED;
    }
}
