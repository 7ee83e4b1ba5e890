package antumbra.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.composition.Composed;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            false, type=database, type=database
            true,  prefix=media, type=database
            true,  type=database, prefix=snapshots
            true,  type=disk root=site/media/private, type=disk root=site/media
            true,  type=disk root=site, type=disk root=site/media
            true,  type=disk root=site/other/../media, type=disk root=./site/media/
            false, type=disk root=site/media-snapshots, type=disk root=site/media
            true,  type=s3 bucket=site prefix=snapshots, type=S3 bucket=site
            true,  type=s3 bucket=site prefix=/media/snapshots/, type=s3 bucket=site prefix=media
            false, type=s3 bucket=site prefix=media2, type=s3 bucket=site prefix=media
            false, type=s3 bucket=site2, type=s3 bucket=site
            true,  type=azure container=site, type=azure container=site prefix=media
            false, type=azure container=site, type=s3 bucket=site
            """)
    void storesOverlapWhenOneWouldListTheOthersFiles(boolean overlap, String snapshots, String media) {
        FileSystems stores = stores(snapshots, Area.MEDIA, media);

        assertThat(Places.overlap(stores.settings(Area.SNAPSHOTS), stores.settings(Area.MEDIA)))
                .isEqualTo(overlap);
    }

    @Test
    void snapshotsAreRefusedBeneathAServedFolderEvenThroughALink(@TempDir Path folder) throws IOException {
        Path served = Files.createDirectory(folder.resolve("static"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), served);
        FileSystems stores =
                stores("type=disk root=" + link.resolve("not/yet"), Area.STATIC, "type=disk root=" + served);

        assertThatThrownBy(stores::requirePrivateSnapshots)
                .hasMessageStartingWith("antumbra.files.snapshots and antumbra.files.static overlap.");
    }

    @Test
    void noStoreOfAnotherNameOpensOntoTheSnapshots() {
        FileSystems stores = stores("type=database", "copy", "type=database prefix=snapshots");

        assertThatThrownBy(() -> stores.open("copy")).hasMessageContaining("antumbra.files.copy overlap");
    }

    private static FileSystems stores(String snapshots, String name, String other) {
        SmallRyeConfigBuilder config = new SmallRyeConfigBuilder();
        describe(config, Area.SNAPSHOTS, snapshots);
        describe(config, name, other);
        return new FileSystems(Composed.of(List.of()), config.build());
    }

    private static void describe(SmallRyeConfigBuilder config, String name, String settings) {
        for (String setting : settings.split(" ", -1)) {
            String[] pair = setting.split("=", 2);
            config.withDefaultValue("antumbra.files." + name + "." + pair[0], pair[1]);
        }
    }
}
