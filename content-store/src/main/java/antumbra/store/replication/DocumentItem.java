package antumbra.store.replication;

import antumbra.content.Outline;
import antumbra.content.PropertyValue;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The body of a {@link ItemKind#DOCUMENT}. It holds published values only. */
@API(status = API.Status.INTERNAL)
public record DocumentItem(Outline outline, @Nullable String template, List<PropertyValue> values) {}
