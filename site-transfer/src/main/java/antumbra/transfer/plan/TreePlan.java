package antumbra.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.store.documents.Standing;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers where the export's documents or media items lie, checks that they form a tree, and orders them for storing. */
final class TreePlan {
    private record Node(DocumentSource source, ExportedDocument.Place place, Instant createDate, boolean restricted) {}

    private final Map<UUID, Node> nodes = new LinkedHashMap<>();
    private final Set<UUID> restricted = new HashSet<>();
    private final Set<UUID> onlyIfAbsent = new HashSet<>();
    private final Map<UUID, Node> leftAlone = new HashMap<>();
    private final Function<Stream<UUID>, Map<UUID, Standing>> existing;
    private final Findings findings;

    /** @param existing gives those of some ids that the site has */
    TreePlan(Function<Stream<UUID>, Map<UUID, Standing>> existing, Findings findings) {
        this.existing = existing;
        this.findings = findings;
    }

    void add(DocumentSource source, ExportedDocument document) {
        UUID id = document.place().id();
        Node first = nodes.putIfAbsent(
                id,
                new Node(
                        source,
                        document.place(),
                        document.createDate(),
                        Boolean.TRUE.equals(document.details().restricted())));
        if (first != null) {
            findings.error(
                    source.file(), "it has the same key as " + first.source().file() + "; remove one.");
        }
        if (document.details().onlyIfAbsent()) {
            onlyIfAbsent.add(id);
        }
    }

    boolean contains(UUID id) {
        return nodes.containsKey(id);
    }

    /** A rule for a document outside the export is an error: there is no telling what it should have covered. */
    void protect(List<Sourced<UUID>> rules) {
        for (Sourced<UUID> rule : rules) {
            restricted.add(rule.item());
            if (!contains(rule.item())) {
                findings.error(
                        rule.file(),
                        "this public access rule is for the document " + rule.item()
                                + ", which is not in the export; add the document or remove the rule.");
            }
        }
    }

    /** Siblings whose order the export does not state come oldest first. */
    List<PlannedDocument> parentsFirst() {
        existing.apply(onlyIfAbsent.stream()).keySet().forEach(id -> leftAlone.put(id, nodes.remove(id)));
        Map<UUID, List<Node>> children = new HashMap<>();
        List<PlannedDocument> level = new ArrayList<>();
        for (Node node : nodes.values().stream()
                .sorted(Comparator.comparing(one -> one.place().sortOrder() == null ? one.createDate() : Instant.MIN))
                .toList()) {
            ExportedDocument.Place place = node.place();
            Node parent = nodes.get(place.parentId());
            boolean topOfTrash =
                    place.trashed() && (parent == null || !parent.place().trashed());
            if (parent == null || topOfTrash) {
                UUID parentId = topOfTrash && place.trashedFrom() != null ? place.trashedFrom() : place.parentId();
                level.add(new PlannedDocument(
                        node.source(), place.id(), parentId, topOfTrash, restricted.contains(place.id())));
            } else {
                children.computeIfAbsent(parent.place().id(), id -> new ArrayList<>())
                        .add(node);
            }
        }
        checkParentsOnSite(level);

        List<PlannedDocument> ordered = new ArrayList<>();
        for (int depth = 1; !level.isEmpty(); depth++) {
            if (depth == Outline.MAX_DEPTH + 1) {
                level.forEach(document -> findings.error(
                        document.source().file(),
                        "it lies deeper than the limit of " + Outline.MAX_DEPTH + " levels."));
            }
            ordered.addAll(level);
            level = takeChildren(level, children);
        }
        children.values().stream()
                .flatMap(List::stream)
                .forEach(node -> findings.error(node.source().file(), "its parents form a loop that reaches no root."));

        return ordered;
    }

    private List<PlannedDocument> takeChildren(List<PlannedDocument> level, Map<UUID, List<Node>> children) {
        List<PlannedDocument> next = new ArrayList<>();
        for (PlannedDocument parent : level) {
            for (Node child : requireNonNullElse(children.remove(parent.id()), List.<Node>of())) {
                UUID id = child.place().id();
                next.add(new PlannedDocument(child.source(), id, parent.id(), false, restricted.contains(id)));
            }
        }
        return next;
    }

    private void checkParentsOnSite(List<PlannedDocument> tops) {
        List<PlannedDocument> attached = tops.stream()
                .filter(top -> !top.trashed() && top.parentId() != null)
                .toList();
        Map<UUID, Standing> onSite =
                existing.apply(attached.stream().flatMap(top -> Stream.ofNullable(top.parentId())));
        for (PlannedDocument top : attached) {
            Standing parent = onSite.get(top.parentId());
            String file = top.source().file();
            if (parent == null) {
                findings.error(file, "the parent " + top.parentId() + " is neither in the export nor on the site.");
            } else if (parent.trashed()) {
                findings.warn(
                        file, "the parent " + top.parentId() + " is in the site's trash, so this will be there too.");
            } else if (!parent.restricted()
                    && !requireNonNull(nodes.get(top.id())).restricted()
                    && isProtectedInExport(top.parentId())) {
                findings.error(
                        file,
                        "it lies in a protected branch that is public on this site; protect " + top.parentId()
                                + " here first.");
            }
        }
    }

    private boolean isProtectedInExport(@Nullable UUID id) {
        return Stream.iterate(
                        exported(id),
                        Objects::nonNull,
                        node -> exported(node.place().parentId()))
                .limit(Outline.MAX_DEPTH)
                .anyMatch(Node::restricted);
    }

    private @Nullable Node exported(@Nullable UUID id) {
        return leftAlone.getOrDefault(id, nodes.get(id));
    }
}
