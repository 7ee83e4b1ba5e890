package antumbra.delivery.state;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import antumbra.routing.UrlAliases;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;

/** A document's {@link ShortValues} values as bytes. As objects they would take four times the heap, and most are never read. */
final class PackedValues extends AbstractList<PropertyValue> {
    private static final byte LONG = 0;
    private static final byte TEXT = 1;
    private static final byte JSON = 2;

    private final byte[] bytes;

    PackedValues(byte[] bytes) {
        this.bytes = bytes;
    }

    static PackedValues of(List<PropertyValue> brief) {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        out.writeByte(
                (byte) (brief.stream().anyMatch(value -> UrlAliases.PROPERTY.equalsIgnoreCase(value.alias())) ? 1 : 0));
        for (PropertyValue value : brief) {
            JsonNode json = value.value();
            out.writeString(value.alias());
            Packing.writeOptional(out, value.culture());
            Packing.writeOptional(out, value.segment());
            byte form = ShortValues.LONG.equals(json) ? LONG : json.isTextual() ? TEXT : JSON;
            out.writeByte(form);
            out.writeString(form == LONG ? "" : form == TEXT ? json.textValue() : Json.write(json));
        }
        return new PackedValues(out.toArrayCopy());
    }

    byte[] bytes() {
        return bytes;
    }

    /** Told without unpacking, since a start asks it of every document. */
    boolean hasUrlAliases() {
        return bytes[0] != 0;
    }

    /** Unpacks only the values whose alias is wanted. */
    List<PropertyValue> named(Predicate<String> wanted) {
        List<PropertyValue> values = new ArrayList<>(1);
        ByteArrayDataInput in = new ByteArrayDataInput(bytes, 1, bytes.length - 1);
        while (!in.eof()) {
            String alias = Packing.readText(in, bytes);
            String culture = Packing.readOptional(in, bytes);
            String segment = Packing.readOptional(in, bytes);
            byte form = in.readByte();
            if (wanted.test(alias)) {
                String text = Packing.readText(in, bytes);
                JsonNode json = form == LONG
                        ? ShortValues.LONG
                        : form == TEXT ? TextNode.valueOf(text) : Json.read(text, JsonNode.class);
                values.add(new PropertyValue(alias, culture, segment, json));
            } else {
                in.skipBytes(in.readVInt());
            }
        }
        return values;
    }

    @Override
    public PropertyValue get(int index) {
        return named(alias -> true).get(index);
    }

    @Override
    public int size() {
        return named(alias -> true).size();
    }
}
