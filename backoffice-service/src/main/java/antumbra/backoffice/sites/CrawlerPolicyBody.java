package antumbra.backoffice.sites;

import static java.util.Objects.requireNonNullElse;

import antumbra.crawlers.Crawler;
import antumbra.crawlers.CrawlerPolicy;
import antumbra.crawlers.Purpose;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A crawler policy as it is sent. Whatever is left out gets its default, but a loaded list stays. */
public record CrawlerPolicyBody(
        @Nullable List<Purpose> purposes,
        @Nullable List<String> block,
        @Nullable List<String> allow,
        @Nullable Boolean enforce,
        @Nullable Boolean blockSite,
        @Nullable Boolean blockApi,
        @Nullable Boolean blockMedia,
        @Nullable List<String> exemptPaths,
        @Nullable String robotsTag,
        @Nullable Map<String, Boolean> contentSignals,
        @Nullable Boolean llmsTxt,
        @Nullable List<Crawler> crawlers) {
    CrawlerPolicy replacing(CrawlerPolicy old) {
        CrawlerPolicy usual = CrawlerPolicy.DEFAULT;
        List<String> allowed = requireNonNullElse(allow, usual.allow());
        // An owner who chooses purposes gets exactly those.
        List<String> blocked = purposes != null
                ? List.of()
                : usual.block().stream()
                        .filter(token -> allowed.stream().noneMatch(token::equalsIgnoreCase))
                        .toList();
        CrawlerPolicy policy = new CrawlerPolicy(
                requireNonNullElse(purposes, usual.purposes()),
                requireNonNullElse(block, blocked),
                allowed,
                requireNonNullElse(enforce, usual.enforce()),
                requireNonNullElse(blockSite, usual.blockSite()),
                requireNonNullElse(blockApi, usual.blockApi()),
                requireNonNullElse(blockMedia, usual.blockMedia()),
                requireNonNullElse(exemptPaths, usual.exemptPaths()),
                robotsTag == null || robotsTag.isBlank() ? usual.robotsTag() : robotsTag.strip(),
                requireNonNullElse(contentSignals, usual.contentSignals()),
                requireNonNullElse(llmsTxt, usual.llmsTxt()),
                requireNonNullElse(crawlers, old.crawlers()));
        policy.check();
        return policy;
    }
}
