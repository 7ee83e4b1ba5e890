package antumbra.store.settings;

import io.smallrye.config.ConfigMappings.ConfigClass;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A name beneath {@code antumbra} that nothing is known to read.
 *
 * @param misspelt whether it is so like a setting that it can hardly be an extension's, or some script's
 * @param inGroup whether it is a property within a group that this service reads whole, which Quarkus would refuse
 */
record UnknownName(String message, boolean misspelt, boolean inGroup) {
    private static final int SLIPS_TO_REFUSE = 2;
    private static final int SLIPS_TO_HINT = 3;

    /** What Kubernetes gives each pod for each Service of its namespace, such as one named antumbra-delivery. */
    private static final Pattern SERVICE_LINK =
            Pattern.compile(".*_(SERVICE_HOST|SERVICE_PORT(_.+)?|PORT(_\\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?)?)");

    private static final Pattern LIST_INDEX = Pattern.compile("\\[\\d+]$");

    /** @param groups the service's {@code @ConfigMapping}s, whose members need no declaration to be known */
    static List<UnknownName> in(Given given, List<Setting> declared, Collection<ConfigClass> groups) {
        List<String> known = declared.stream().map(Setting::name).toList();
        // The command's names are so short that ANTUMBRA_HOST would be taken for one.
        List<String> ofServices = declared.stream()
                .filter(setting -> !setting.service().equals("command"))
                .map(Setting::name)
                .toList();
        List<ConfigClass> ours = groups.stream()
                .filter(group -> (group.getPrefix() + ".").startsWith("antumbra."))
                .toList();
        return given.names().stream()
                .filter(name -> !isAmong(known, name, given))
                .filter(name -> !(given.isVariable(name)
                        && SERVICE_LINK.matcher(Names.variable(name)).matches()))
                .filter(name -> ours.stream()
                        .noneMatch(group -> isAmong(group.getProperties().keySet(), name, given)))
                .map(name -> new UnknownName(
                        describe(name, given.isVariable(name), known),
                        Names.near(name, ofServices, SLIPS_TO_REFUSE).isPresent(),
                        !given.isVariable(name)
                                && ours.stream().anyMatch(group -> name.startsWith(group.getPrefix() + "."))))
                .distinct()
                .toList();
    }

    /** @param policy the value of {@code antumbra.unknown-settings} */
    boolean isRefused(String policy) {
        return inGroup || policy.equalsIgnoreCase("refuse") || (misspelt && !policy.equalsIgnoreCase("warn"));
    }

    private static boolean isAmong(Collection<String> patterns, String name, Given given) {
        boolean isVariable = given.isVariable(name);
        String whole = LIST_INDEX.matcher(name).replaceFirst("");
        return patterns.stream()
                .anyMatch(pattern ->
                        Names.fit(pattern.replace("[*]", ""), whole, isVariable).isPresent());
    }

    private static String describe(String name, boolean isVariable, List<String> known) {
        return (isVariable ? Names.variable(name) : name) + " is not a setting."
                + Names.near(name, known, SLIPS_TO_HINT)
                        .or(() -> Names.longer(name, known))
                        .map(meant -> " Did you mean " + (isVariable ? Names.variable(meant) : meant) + "?")
                        .orElse("");
    }
}
