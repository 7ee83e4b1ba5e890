package antumbra.store.housekeeping;

import antumbra.content.Outline;
import antumbra.jobs.JobContext;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import antumbra.queue.Sql;
import antumbra.settings.Explained;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Thins out old versions. A document's draft and its published version always stay. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class VersionCleanup implements RecurringJob {
    private static final int PAGE = 500;

    private static final String DELETE = """
            delete from document_version where id in (
                select v.id from (
                    select id, document_id, created_at, row_number() over (
                        partition by document_id, (created_at at time zone 'UTC')::date order by created_at desc, id) as of_its_day
                    from document_version
                    where document_id = any(?) and not exists (select from staging where id = staging_id)
                ) v join document d on d.id = v.document_id
                where v.id <> d.draft_version_id and v.id is distinct from d.published_version_id
                    and v.created_at < now() - ? * interval '1 ms'
                    and (v.of_its_day > 1 or v.created_at < now() - ? * interval '1 ms'))
            """;

    private final Duration keepAll;
    private final Duration keepDaily;

    VersionCleanup(
            @Explained("How long every version of a page is kept.")
                    @ConfigProperty(name = "antumbra.keep.all-versions", defaultValue = "7d")
                    Duration keepAll,
            @Explained("How long each day's last version is kept.")
                    @ConfigProperty(name = "antumbra.keep.daily-versions", defaultValue = "90d")
                    Duration keepDaily) {
        this.keepAll = keepAll;
        this.keepDaily = keepDaily;
    }

    @Override
    public String name() {
        return "version-cleanup";
    }

    @Override
    public Timing timing() {
        return Timing.every(Duration.ofDays(1));
    }

    @Override
    public void run(JobContext context) throws SQLException {
        List<UUID> page = List.of(Outline.NO_PARENT);
        while (!page.isEmpty()) {
            UUID after = page.get(page.size() - 1);
            page = context.transaction(connection -> {
                List<UUID> documents = Sql.list(
                        connection,
                        "select id from document where id > ? order by id limit ?",
                        row -> row.getObject(1, UUID.class),
                        after,
                        PAGE);
                Sql.update(
                        connection, DELETE, documents.toArray(UUID[]::new), keepAll.toMillis(), keepDaily.toMillis());
                return documents;
            });
        }
    }
}
