package antumbra.upgrading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares a recorded answer with today's, whose objects may have gained members.
 *
 * @param renewed the names of members that must still be there, with any value
 */
record Differences(Set<String> renewed) {
    List<String> between(JsonNode recorded, JsonNode today) {
        return at("", recorded, today).toList();
    }

    private Stream<String> at(String pointer, JsonNode recorded, JsonNode today) {
        if (recorded.isObject() && today.isObject()) {
            return recorded.properties().stream()
                    .filter(member -> !(renewed.contains(member.getKey())
                            && member.getValue().getNodeType()
                                    == today.path(member.getKey()).getNodeType()))
                    .flatMap(member ->
                            at(pointer + "/" + member.getKey(), member.getValue(), today.path(member.getKey())));
        }
        if (recorded.isArray() && today.isArray() && recorded.size() == today.size()) {
            return IntStream.range(0, recorded.size())
                    .boxed()
                    .flatMap(i -> at(pointer + "/" + i, recorded.get(i), today.get(i)));
        }
        return recorded.equals(today)
                ? Stream.empty()
                : Stream.of(pointer + " was " + recorded + ", and is " + (today.isMissingNode() ? "gone" : today));
    }
}
