package antumbra.faults;

import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One thing to ask a replica: how to ask it, how to read the reply, and what the right answer is.
 *
 * @param path one that the page has, had or may get. No other page ever has it, since no name is used twice
 */
record Question(Section section, Kind kind, String culture, UUID page, String path) {
    enum Kind {
        LISTING,
        SEARCH,
        BY_ID,
        BY_PATH,
        HTML
    }

    static final String TEMPLATE = "<ul>{#include entry item=page /}"
            + "{#for below in page.descendants}{#include entry item=below /}{/for}</ul><main>{page.body}</main>";
    static final String PARTIAL = "<li>{item.id} {item.url} {item.title}</li>";

    private static final String CONTENT = "/umbraco/delivery/api/v2/content";
    private static final Pattern ENTRY = Pattern.compile("<li>(.*?)</li>");

    static Question whole(Section section, Kind kind, String culture) {
        return new Question(
                section, kind, culture, section.top, section.latest().path(section.top, culture));
    }

    String target() {
        return switch (kind) {
            case LISTING -> CONTENT + "?take=1000&fetch=descendants:" + page;
            case SEARCH -> "/api/v1/search?take=1000&q=" + section.word();
            case BY_ID -> CONTENT + "/item/" + page;
            case BY_PATH -> CONTENT + "/item" + path;
            case HTML -> path + "?culture=" + culture;
        };
    }

    Answer read(Http.Reply reply) {
        if (reply.status() != 200) {
            return reply.status() == 301
                    ? Answer.redirect(withoutCulture(reply.header("Location")))
                    : Answer.bare(reply.status());
        }
        return Answer.showing(
                switch (kind) {
                    case LISTING, SEARCH -> listed(reply.json());
                    case BY_ID, BY_PATH -> Stream.of(line(reply.json()));
                    case HTML -> entries(reply.text());
                });
    }

    /** The right answer comes first. There is a second only where the manual promises no redirect. */
    List<Answer> answers(Pages pages) {
        String own = pages.path(page, culture);
        boolean hidden = pages.isProtected(page);
        if (kind == Kind.LISTING || kind == Kind.SEARCH) {
            return List.of(showing(pages, pages.branch(page).stream().filter(id -> !id.equals(page))));
        }
        if (own != null && (kind == Kind.BY_ID || own.equals(path))) {
            return List.of(
                    hidden
                            ? Answer.bare(kind == Kind.HTML ? 404 : 401)
                            : showing(pages, kind == Kind.HTML ? pages.branch(page).stream() : Stream.of(page)));
        }
        if (own == null || hidden) {
            return List.of(Answer.bare(404));
        }
        return pages.former(page).contains(new Pages.Address(culture, path))
                ? List.of(Answer.redirect(own))
                : List.of(Answer.bare(404), Answer.redirect(own));
    }

    private Answer showing(Pages pages, Stream<UUID> ids) {
        return Answer.showing(ids.map(id -> pages.shown(id, culture)));
    }

    private Stream<String> listed(JsonNode list) {
        JsonNode items = list.get("items");
        String wrongTotal = list.get("total").asInt() == items.size() ? null : "a total of " + list.get("total");
        return Stream.concat(items.valueStream().map(this::line), Stream.ofNullable(wrongTotal));
    }

    private String line(JsonNode item) {
        String place = item.get("id").asText() + " " + item.at("/route/path").asText() + " ";
        return kind == Kind.SEARCH
                ? place + item.get("highlight").asText().replaceAll("</?mark>", "")
                : withBody(
                        place + item.at("/properties/title").asText(),
                        item.at("/properties/body/markup").asText());
    }

    private static Stream<String> entries(String html) {
        int main = html.indexOf("<main>");
        List<String> entries = ENTRY.matcher(html.substring(0, Math.max(0, main)))
                .results()
                .map(entry -> withoutCulture(entry.group(1)))
                .toList();
        if (entries.isEmpty()) {
            return Stream.of("a page that its template did not make");
        }
        String body = html.substring(main + "<main>".length(), html.lastIndexOf("</main>"));
        return Stream.concat(
                Stream.of(withBody(entries.get(0), body)), entries.stream().skip(1));
    }

    private static String withBody(String line, String body) {
        String title = line.split(" ", 3)[2];
        return body.equals(Bodies.of(title)) ? line : line + " with a wrong body of " + body.length() + " characters";
    }

    private static String withoutCulture(String text) {
        return text.replace("?culture=" + Pages.SWEDISH, "");
    }

    @Override
    public String toString() {
        return kind + " " + target() + " in " + culture;
    }
}
