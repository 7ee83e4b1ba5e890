package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 3 of the contract, and filtering and sorting by property. */
class QueriesTest {
    private static final String SECTION = EDITOR.type();
    private static final String EVENT = EDITOR.type(
            "seats:Integer",
            "starts:DateTime",
            "free:TrueFalse",
            "topics:Tags",
            "venue:ContentPicker",
            "blurb:TextArea");
    private static final UUID ROOT = EDITOR.page(SECTION, null, unique("Site"), "{}");
    private static final UUID EVENTS = EDITOR.page(SECTION, ROOT, "Events", "{}");
    private static final UUID GALA = EDITOR.page(
            EVENT,
            EVENTS,
            "gala",
            "{'seats':120,'starts':'2031-05-17T18:30','free':false,'topics':['Music','Food'],'blurb':'%s'}",
            "z".repeat(400));
    private static final UUID FAIR = EDITOR.page(
            EVENT,
            EVENTS,
            "Fair",
            "{'seats':9,'starts':'2031-04-01','free':true,'topics':['food'],'venue':'%s','blurb':'a'}",
            EVENTS);

    static {
        EDITOR.page(EVENT, GALA, "Afterparty", "{}");
        EDITOR.page(SECTION, ROOT, "About", "{}");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            filter=&sort=                                  | Events gala Afterparty Fair About
            fetch=children:/                               | Events About
            fetch=CHILDREN:events                          | gala Fair
            fetch=descendants:/events/                     | gala Afterparty Fair
            fetch=ancestors:events/gala/afterparty&skip=1  | Events gala
            fetch=children:$gala                           | Afterparty
            fetch=children:nowhere                         |
            filter=contenttype:$section,other              | Events About
            filter=contentType:!$section,other             | gala Afterparty Fair
            filter=name:AL,part                            | gala Afterparty
            filter=name:!a                                 | Events
            filter=name:a&filter=contentType:$section      | About
            filter=createDate:$created                     | Fair
            filter=createDate>$created                     | Afterparty About
            filter=createDate>:$created                    | Afterparty Fair About
            filter=createDate<$created                     | Events gala
            filter=updateDate<:2020-01-01                  |
            filter=updateDate>:2020-01-01&take=1           | Events
            filter=updateDate>someday                      |
            sort=name:asc                                  | About Afterparty Events Fair gala
            sort=name:ASC&take=2                           | gala Fair
            sort=level:desc&sort=sortOrder:desc            | Afterparty Fair gala About Events
            sort=level:asc&skip=1&take=2                   | About gala
            sort=createDate:desc&take=2                    | About Afterparty
            sort=updateDate:ascending&take=2               | Events gala
            take=0                                         |
            skip=4&take=2147483647                         | About
            filter=seats>10                                | gala
            filter=properties.seats<:120                   | gala Fair
            filter=seats:9,10                              | Fair
            filter=starts>:2031-05-17T20:30+02:00          | gala
            filter=free:true                               | Fair
            filter=topics:FOOD                             | gala Fair
            filter=topics:!music&fetch=children:events     | Fair
            filter=venue:$events                           | Fair
            filter=blurb>y                                 | gala
            sort=seats:asc                                 | Fair gala Events Afterparty About
            sort=starts:desc&take=3                        | gala Fair Events
            """)
    void answers(String query, String names) {
        String filled = query.replace("$section", SECTION)
                .replace("$gala", GALA.toString())
                .replace("$events", EVENTS.toString())
                .replace("$created", site().item(FAIR).ok().get("createDate").asText())
                .replace("<", "%3C")
                .replace(">", "%3E");

        assertThat(String.join(" ", site(ROOT).content("?" + filled).each("/name")))
                .isEqualTo(requireNonNullElse(names, ""));
    }

    @Test
    void theTotalCountsBeforePagingAndAPageHoldsTenByDefault() {
        UUID root = EDITOR.create(SECTION, null, unique("Long"), "{}");
        IntStream.range(0, 12).forEach(i -> EDITOR.create(SECTION, root, "Page " + i, "{}"));
        EDITOR.publishBranch(root);

        JsonNode first = site(root).content("").ok();

        assertThat(first.get("total").asInt()).isEqualTo(12);
        assertThat(first.get("items")).hasSize(10);
        assertThat(site().content("?" + "filter=name:a&".repeat(21)).text()).contains("at most 20");
    }
}
