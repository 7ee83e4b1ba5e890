package antumbra.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Cluster;
import antumbra.queue.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/**
 * Writes articles straight into the tables, in the image of one that was imported. Importing a million would take most
 * of an hour.
 */
final class CorpusRows {
    private static final Corpus.Article MODEL = Corpus.article(999);

    private static final String INSERT = """
            with model as materialized (
                select d.*, v.created_by, v.variants from document d join document_version v on v.id = draft_version_id
                where d.id = '%s'
            ), versions as (
                insert into document_version (id, document_id, created_at, created_by, variants, property_values, links)
                select version, seed.id, date, created_by,
                    regexp_replace(variants::text, '(?<=rticle.)%2$s', number, 'g')::json, body, array[related]
                from seed, model
            )
            insert into document (id, parent_id, content_type_id, sort_order, created_at, restricted, revision, name_keys,
                draft_version_id, published_version_id, published_variants)
            select seed.id, parent, content_type_id, number::int, date, false, revision,
                regexp_replace(name_keys::text, '(?<=rticle.)%2$s', number, 'g')::text[], version, version,
                regexp_replace(published_variants::text, '(?<=rticle.)%2$s', number, 'g')::json
            from seed, model
            """.formatted(Corpus.id(MODEL.number()), MODEL.number());

    private CorpusRows() {}

    /** No node may be running, and the first thousand must be there. */
    static void add(Cluster cluster, int from, int to) throws SQLException {
        String model = storedValues(cluster, MODEL.number());
        assertThat(values(model, Corpus.article(998))).isEqualTo(storedValues(cluster, 998));
        try (Connection connection = cluster.connect()) {
            // Without the foreign keys' triggers.
            Sql.update(connection, "set session_replication_role = replica; set time zone 'UTC'");
            Sql.update(connection, """
                    create temporary table seed (number text, id uuid, parent uuid, date timestamp, related uuid, body json,
                        version uuid default gen_random_uuid())""");
            CopyIn rows = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy seed (number, id, parent, date, related, body) from stdin");
            for (int number = from; number < to; number++) {
                Corpus.Article article = Corpus.article(number);
                byte[] row = (number + "\t" + Corpus.id(number) + "\t" + Corpus.id(Corpus.parent(number)) + "\t"
                                + article.date() + "\t" + Corpus.id(article.related()) + "\t" + values(model, article)
                                + "\n")
                        .getBytes(UTF_8);
                rows.writeToCopy(row, 0, row.length);
            }
            rows.endCopy();
            Sql.update(connection, INSERT);
        }
        cluster.execute("analyze; select recompute_fingerprints()");
    }

    private static String storedValues(Cluster cluster, int number) {
        return cluster.query("select property_values from document_version where document_id = ?", Corpus.id(number))
                .get(0);
    }

    private static String values(String model, Corpus.Article article) {
        return model.replace(ISO_LOCAL_DATE_TIME.format(MODEL.date()), ISO_LOCAL_DATE_TIME.format(article.date()))
                .replace(String.join("\",\"", MODEL.tags()), String.join("\",\"", article.tags()))
                .replace(picked(MODEL), picked(article))
                .replace(MODEL.markup(), article.markup());
    }

    private static String picked(Corpus.Article article) {
        return Corpus.id(article.related()).toString().replace("-", "");
    }
}
