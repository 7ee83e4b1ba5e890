package antumbra.store;

import antumbra.composition.BuiltIn;
import antumbra.composition.Composer;
import antumbra.composition.Composition;
import antumbra.editors.PropertyEditor;
import antumbra.editors.PropertyEditors;
import antumbra.jobs.RecurringJob;
import antumbra.site.ContentTypeFilter;
import antumbra.site.DateFilter;
import antumbra.site.FieldSort;
import antumbra.site.Filter;
import antumbra.site.NameFilter;
import antumbra.site.PropertyFilter;
import antumbra.site.PropertySort;
import antumbra.site.Selector;
import antumbra.site.Sort;
import antumbra.site.TreeSelector;
import io.quarkus.arc.All;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.apiguardian.api.API;

/** Registers the built-in property editors and query options, and the jobs that keep the store tidy. */
@BuiltIn
@Singleton
@API(status = API.Status.INTERNAL)
public final class ContentComposer implements Composer {
    private List<StoreJobs> jobs = List.of();

    /** Not a constructor, since the one without parameters is released. */
    @Inject
    void include(@All List<StoreJobs> found) {
        jobs = found;
    }

    @Override
    public void compose(Composition composition) {
        PropertyEditors.BUILT_IN.forEach(
                editor -> composition.ordered(PropertyEditor.class).append(editor.getClass()));
        composition.ordered(Selector.class).append(TreeSelector.class);
        composition
                .ordered(Filter.class)
                .append(ContentTypeFilter.class)
                .append(NameFilter.class)
                .append(DateFilter.class)
                .append(PropertyFilter.class);
        composition.ordered(Sort.class).append(FieldSort.class).append(PropertySort.class);
        jobs.forEach(some -> some.addTo(composition.unordered(RecurringJob.class)));
    }
}
