package antumbra.transfer.plan;

import antumbra.editors.PropertyEditors;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Schema;
import antumbra.transfer.export.Findings;
import antumbra.transfer.migrators.Migration;
import java.util.function.Consumer;

/**
 * What migrators see of the import while they work on one file.
 *
 * @param additions takes the data types and content types that they add
 */
record FileMigration(Schema schema, PropertyEditors editors, String file, Findings findings, Consumer<Record> additions)
        implements Migration {
    /** For content, by which time the schema is settled. */
    FileMigration(Schema schema, PropertyEditors editors, String file, Findings findings) {
        this(schema, editors, file, findings, added -> {
            throw new IllegalStateException(
                    "A migrator can add to the schema only while it migrates a data type or a content type.");
        });
    }

    @Override
    public void add(DataType type) {
        additions.accept(type);
    }

    @Override
    public void add(ContentType type) {
        additions.accept(type);
    }

    @Override
    public void warn(String message) {
        findings.warn(file, message);
    }

    @Override
    public void omit(String kind) {
        findings.omit(kind);
    }
}
