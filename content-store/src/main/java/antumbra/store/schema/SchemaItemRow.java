package antumbra.store.schema;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;

/** One data type, content type, language or domain. */
@Entity
@Table(name = "schema_item")
class SchemaItemRow extends PanacheEntityBase {
    @Id
    UUID id;

    String kind;

    @ColumnTransformer(write = "cast(? as json)")
    String definition;
}
