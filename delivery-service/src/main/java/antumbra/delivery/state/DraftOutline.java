package antumbra.delivery.state;

import antumbra.content.Variant;
import java.util.List;

/** A draft without its values. */
public record DraftOutline(List<Variant> variants) {}
