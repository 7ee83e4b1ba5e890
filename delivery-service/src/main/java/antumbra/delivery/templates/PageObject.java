package antumbra.delivery.templates;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.schema.PropertyType;
import antumbra.site.Page;
import antumbra.templates.Arguments;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page, for templates. */
final class PageObject extends Item {
    private static final Set<String> MEMBERS = Set.of(
            "id",
            "name",
            "url",
            "canonicalUrl",
            "urlSegment",
            "culture",
            "level",
            "createDate",
            "updateDate",
            "parent",
            "root",
            "ancestors",
            "children",
            "descendants",
            "translations",
            "inherited",
            "isIn");

    final Page page;

    PageObject(TemplateContext context, Page page) {
        super(context, page.type(), page.culture());
        this.page = page;
    }

    @Override
    Set<String> members() {
        return MEMBERS;
    }

    @Override
    @Nullable
    Object own(String name, Arguments arguments) {
        return switch (name) {
            case "id" -> page.id().toString();
            case "name" -> page.name();
            case "url" -> url();
            case "canonicalUrl" -> context.links.canonical(page);
            case "urlSegment" -> page.variant().urlSegment();
            case "culture" -> page.culture();
            case "level" -> page.level();
            case "createDate" -> page.outline().createDate().atOffset(ZoneOffset.UTC);
            case "updateDate" -> page.variant().updateDate().atOffset(ZoneOffset.UTC);
            case "parent" -> context.page(page.outline().parentId(), page.culture());
            case "root" -> root();
            case "ancestors" -> ancestors();
            case "children" -> context.pages(context.visible.children(page));
            case "descendants" -> descendants();
            case "translations" -> context.pages(context.links.translations(page));
            case "inherited" -> inherited(arguments.text(0));
            default ->
                arguments.value(0) instanceof PageObject branch && context.site.liesIn(page.id(), branch.page.id());
        };
    }

    @Override
    FeedPlace place() {
        return new FeedPlace(context, page, null);
    }

    String url() {
        return context.links.url(page);
    }

    /** The top of its site: the nearest page with a domain, else its root. */
    PageObject root() {
        PageObject top = this;
        for (Outline step : context.site.lineage(page.id())) {
            top = requireNonNullElse(context.page(step.id(), page.culture()), top);
            if (!context.site.schema().domains(step.id()).isEmpty()) {
                break;
            }
        }
        return top;
    }

    /** From the top of its site down to its parent. */
    private List<PageObject> ancestors() {
        int top = root().page.level();
        return context.site.lineage(page.id()).stream()
                .skip(1)
                .map(step -> context.page(step.id(), page.culture()))
                .filter(step -> step != null && step.page.level() >= top)
                .sorted(Comparator.comparingInt(step -> step.page.level()))
                .toList();
    }

    private List<PageObject> descendants() {
        List<Page> all = new ArrayList<>();
        context.visible.descendants(page, all::add);
        return context.pages(all);
    }

    private @Nullable Object inherited(String alias) {
        return context.site.lineage(page.id()).stream()
                .map(step -> context.page(step.id(), page.culture()))
                .filter(Objects::nonNull)
                .map(step -> step.value(alias))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    @Nullable
    Object read(PropertyType property) {
        return page.equals(context.current)
                ? super.read(property)
                : context.services.faults.orNull(context.site, page.id(), () -> super.read(property));
    }

    @Override
    JsonNode stored(PropertyType property) {
        return context.visible.value(page, property.alias());
    }

    @Override
    public String text() {
        return page.name();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PageObject that && that.page.id().equals(page.id());
    }

    @Override
    public int hashCode() {
        return page.id().hashCode();
    }
}
