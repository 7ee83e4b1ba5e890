package antumbra.store.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.PropertyValue;
import antumbra.model.Json;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A version's values as they are stored. They are kept in pieces, so that a huge draft is never copied whole. */
final class ValuesJson {
    private final List<byte[]> pieces = new ArrayList<>();
    private long size;

    ValuesJson(List<PropertyValue> values) {
        add("[");
        for (PropertyValue value : values) {
            // In a list, so that its depth counts as it will be stored.
            String listed = Json.storable("values", List.of(value));
            add(pieces.size() == 1 ? "" : ",");
            add(listed.substring(1, listed.length() - 1));
        }
        add("]");
    }

    private void add(String piece) {
        byte[] bytes = piece.getBytes(UTF_8);
        pieces.add(bytes);
        size += bytes.length;
    }

    long size() {
        return size;
    }

    byte[] bytes() {
        ByteBuffer whole = ByteBuffer.allocate(Math.toIntExact(size));
        pieces.forEach(whole::put);
        return whole.array();
    }

    InputStream stream() {
        return new SequenceInputStream(Collections.enumeration(
                pieces.stream().map(ByteArrayInputStream::new).toList()));
    }
}
