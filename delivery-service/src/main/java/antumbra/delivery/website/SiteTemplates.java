package antumbra.delivery.website;

import static java.util.Objects.requireNonNull;

import antumbra.content.SiteFile;
import antumbra.delivery.site.SiteView;
import antumbra.templates.TemplateSet;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The templates at a view's position, over the theme's. They are parsed again only when a site file changes. */
@Singleton
final class SiteTemplates {
    private static final String TEMPLATES = "templates/";

    /** Each file is known by its path with and without ".html", and with and without its kind's folder. */
    record Loaded(TemplateSet all) {
        /** Null unless the site itself has that template. */
        @Nullable
        String pageTemplate(String alias) {
            return all.has(TEMPLATES + alias) ? TEMPLATES + alias : null;
        }
    }

    private final Cache<Long, Loaded> byDigest =
            Caffeine.newBuilder().maximumSize(3).executor(Runnable::run).build();

    Loaded of(SiteView site) {
        return requireNonNull(byDigest.get(site.filesDigest(), digest -> load(site)));
    }

    private static Loaded load(SiteView site) {
        Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        texts.putAll(Theme.TEMPLATES);
        // Later ones win: a template over a partial, and either over the theme's.
        for (SiteFile.Kind kind : List.of(SiteFile.Kind.PARTIALS, SiteFile.Kind.TEMPLATES)) {
            site.files().stream()
                    .filter(entry -> entry.kind() == kind)
                    .sorted(Comparator.comparing(SiteFile::path))
                    .forEach(entry -> {
                        String text =
                                requireNonNull(site.file(kind, entry.path())).text();
                        for (String name : List.of(entry.path(), entry.path().replaceFirst("(?i)\\.html$", ""))) {
                            texts.put(name, text);
                            texts.put(kind + "/" + name, text);
                        }
                    });
        }
        return new Loaded(new TemplateSet(texts));
    }
}
