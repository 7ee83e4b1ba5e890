package antumbra.store.sitefiles;

import antumbra.content.SiteFile;
import antumbra.files.Area;
import antumbra.files.FileSystem;
import antumbra.files.FileSystems;
import antumbra.store.Editorial;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The file system of each kind of site file, as configured. A bean with the same qualifier replaces one. */
@Singleton
final class SiteFileSystems {
    private final FileSystems configured;
    private final Editorial editorial;

    SiteFileSystems(FileSystems configured, Editorial editorial) {
        this.configured = configured;
        this.editorial = editorial;
    }

    @Produces
    @Singleton
    @DefaultBean
    @Area(Area.TEMPLATES)
    FileSystem templates() {
        return open(SiteFile.Kind.TEMPLATES);
    }

    @Produces
    @Singleton
    @DefaultBean
    @Area(Area.PARTIALS)
    FileSystem partials() {
        return open(SiteFile.Kind.PARTIALS);
    }

    @Produces
    @Singleton
    @DefaultBean
    @Area(Area.STYLESHEETS)
    FileSystem stylesheets() {
        return open(SiteFile.Kind.STYLESHEETS);
    }

    @Produces
    @Singleton
    @DefaultBean
    @Area(Area.SCRIPTS)
    FileSystem scripts() {
        return open(SiteFile.Kind.SCRIPTS);
    }

    @Produces
    @Singleton
    @DefaultBean
    @Area(Area.STATIC)
    FileSystem staticFiles() {
        return open(SiteFile.Kind.STATIC);
    }

    private FileSystem open(SiteFile.Kind kind) {
        return configured.settings(kind.toString()).isDatabase()
                ? new ReplicatedFileSystem(editorial, kind)
                : configured.open(kind.toString());
    }
}
