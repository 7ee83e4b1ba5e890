package com.example.site;

import antumbra.api.SiteReader;
import antumbra.site.Page;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** A route of the site's own: the names and paths of the pages beneath the home page. */
@Path("/api/menu")
public final class MenuResource {
    public record Entry(String name, String path) {}

    private final SiteReader reader;

    MenuResource(SiteReader reader) {
        this.reader = reader;
    }

    @GET
    public List<Entry> menu() {
        return reader.read(site -> {
            Page home = site.find("/");
            return home == null
                    ? List.of()
                    : site.children(home).stream()
                            .map(page -> new Entry(page.name(), site.route(page).path()))
                            .toList();
        });
    }
}
