package antumbra.store.settings;

import antumbra.model.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds each value against its declaration. The other service's settings are not this node's concern. */
final class WrongValues {
    private WrongValues() {}

    static List<String> in(Given given, List<Setting> declared, String service) {
        return declared.stream()
                .filter(setting -> setting.isReadBy(service))
                .flatMap(setting ->
                        names(setting, given, declared).flatMap(name -> fault(setting, name, given).stream()))
                .distinct()
                .toList();
    }

    /** For a setting with a star, its name in each group of which any member is given. */
    private static Stream<String> names(Setting setting, Given given, List<Setting> declared) {
        int star = setting.name().indexOf('*');
        if (star < 0) {
            return Stream.of(setting.name());
        }
        String start = setting.name().substring(0, star + 1);
        List<String> members = declared.stream()
                .map(Setting::name)
                .filter(name -> name.startsWith(start))
                .toList();
        return given.names().stream()
                .filter(name -> name.regionMatches(0, start, 0, star))
                .flatMap(name ->
                        members.stream().flatMap(member -> Names.fit(member, name, given.isVariable(name)).stream()))
                .distinct()
                // In a variable, a group of several words cannot be told from a misspelt member, so it demands nothing.
                .filter(group ->
                        !group.contains(".") || given.has(setting.name().replace("*", group)))
                .map(group -> setting.name().replace("*", group));
    }

    private static Optional<String> fault(Setting setting, String name, Given given) {
        if (setting.presence() != Setting.Presence.OPTIONAL && given.isUnresolved(name)) {
            return say(name, "holds a ${…} that nothing defines. Write \\${ for the characters themselves");
        }
        Optional<String> value = given.value(name);
        if (value.isEmpty() || value.get().isEmpty()) {
            return switch (setting.presence()) {
                case REQUIRED -> say(name, "is required");
                case DEFAULTED -> value.flatMap(empty -> say(name, "is empty. Give it a value, or leave it out"));
                case OPTIONAL -> Optional.empty();
            };
        }
        ValueType type = setting.type();
        return type.accepts(value.get())
                ? Optional.empty()
                : say(
                        name,
                        "must be " + type.expected()
                                + (type.quotable() ? ", not " + Rejection.quote(value.get()) : ""));
    }

    private static Optional<String> say(String name, String fault) {
        return Optional.of(Names.both(name) + " " + fault + ".");
    }
}
