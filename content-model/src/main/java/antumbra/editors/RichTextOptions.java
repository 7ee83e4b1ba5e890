package antumbra.editors;

import java.util.Set;
import org.apiguardian.api.API;

/**
 * How rich text is served.
 *
 * @param asJson a tree of elements instead of markup
 * @param embedHosts the lower-case hosts that an iframe may load from
 */
@API(status = API.Status.STABLE)
public record RichTextOptions(boolean asJson, Set<String> embedHosts) {
    /** The default of {@code antumbra.delivery.embed-hosts}. */
    public static final String USUAL_EMBED_HOSTS =
            "www.youtube.com,youtube.com,www.youtube-nocookie.com,player.vimeo.com,www.dailymotion.com,geo.dailymotion.com,"
                    + "w.soundcloud.com,open.spotify.com,www.google.com,www.openstreetmap.org,www.slideshare.net,e.issuu.com,giphy.com";
}
