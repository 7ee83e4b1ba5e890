package antumbra.example;

import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.composition.OrderedBuilder;
import antumbra.composition.UnorderedBuilder;
import antumbra.editors.PropertyEditor;
import antumbra.feeds.FeedPresenter;
import antumbra.feeds.PageLookup;
import antumbra.feeds.SettingsLookup;
import antumbra.feeds.SourceFactory;
import antumbra.jobs.RecurringJob;
import antumbra.site.Selector;
import antumbra.transfer.migrators.ArtifactMigrator;
import antumbra.transfer.migrators.PropertyMigrator;
import antumbra.website.ContentFinder;
import antumbra.website.RedirectFinder;
import antumbra.website.RequestFilter;
import jakarta.inject.Singleton;

/** Defines a collection of the site's own, adds to Antumbra's, and takes a built-in job away. */
@Singleton
public final class CustomSiteComposer implements Composer {
    @Override
    public void compose(Composition composition) {
        composition
                .ordered(StyleRule.class)
                .append(BannedPhrases.class)
                .insertBefore(BannedPhrases.class, NoShouting.class);
        composition.ordered(PropertyEditor.class).append(TemperatureEditor.class);
        composition.ordered(Selector.class).insert(0, SiblingSelector.class);
        // After the finders of real pages, so that editors can still call one "Latest".
        composition.ordered(ContentFinder.class).insertBefore(RedirectFinder.class, LatestStoryFinder.class);
        OrderedBuilder<RequestFilter> filters = composition.ordered(RequestFilter.class);
        filters.insertBefore(filters.named("CrawlerFilter"), NoFraming.class);
        composition.ordered(SourceFactory.class).append(CardPayments.class).append(InvoicePayments.class);
        composition.ordered(SettingsLookup.class).insertBefore(PageLookup.class, SubscriberLookup.class);
        composition.ordered(FeedPresenter.class).append(Checkout.class);
        // Before the migrator that would take the old editor for an unknown one.
        var migrators = composition.ordered(ArtifactMigrator.class);
        migrators.insertBefore(migrators.named("UnknownEditorMigrator"), FahrenheitEditorMigrator.class);
        composition.ordered(PropertyMigrator.class).append(FahrenheitMigrator.class);
        // This newspaper keeps every version for ever.
        UnorderedBuilder<RecurringJob> jobs = composition.unordered(RecurringJob.class);
        jobs.add(DailyEdition.class).remove(jobs.named("VersionCleanup"));
    }
}
