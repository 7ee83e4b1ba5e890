package antumbra.bench;

import antumbra.harness.Zips;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The corpus's first articles as a uSync export. */
final class CorpusExport {
    private static final UUID TYPE = Corpus.id(-1);
    private static final List<List<String>> PROPERTIES = List.of(
            List.of("body", "RichText"),
            List.of("date", "DateTime"),
            List.of("tags", "Tags"),
            List.of("related", "ContentPicker"));

    private CorpusExport() {}

    static byte[] zip(int articles) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("uSync/v17/usync.config", "<uSync version=\"17.0.0.0\" format=\"10.7.0\" />");
        addSchema(files);
        for (int number = 0; number < articles; number++) {
            files.put("uSync/v17/Content/" + number + ".config", content(Corpus.article(number)));
        }
        return Zips.of(files);
    }

    private static void addSchema(Map<String, String> files) {
        StringBuilder properties = new StringBuilder();
        for (int i = 0; i < PROPERTIES.size(); i++) {
            String alias = PROPERTIES.get(i).get(0);
            UUID dataType = Corpus.id(-10 - i);
            files.put("uSync/v17/DataTypes/" + alias + ".config", """
                    <DataType Key="%1$s" Alias="%2$s"><Info><Name>%2$s</Name><EditorAlias>Umbraco.%3$s</EditorAlias></Info>
                    <Config>{}</Config></DataType>""".formatted(
                            dataType, alias, PROPERTIES.get(i).get(1)));
            properties.append("""
                    <GenericProperty><Key>%1$s</Key><Name>%2$s</Name><Alias>%2$s</Alias><Definition>%3$s</Definition>
                    <SortOrder>%4$d</SortOrder></GenericProperty>""".formatted(Corpus.id(-20 - i), alias, dataType, i));
        }
        files.put("uSync/v17/ContentTypes/article.config", """
                <ContentType Key="%1$s" Alias="article"><Info><Name>Article</Name><AllowAtRoot>True</AllowAtRoot></Info>
                <Structure><ContentType Key="%1$s">article</ContentType></Structure>
                <GenericProperties>%2$s</GenericProperties></ContentType>""".formatted(TYPE, properties));
    }

    private static String content(Corpus.Article article) {
        int number = article.number();
        return """
                <Content Key="%1$s" Alias="%2$s"><Info><Parent Key="%3$s"/><Trashed>false</Trashed>
                <ContentType>article</ContentType><CreateDate>%4$s</CreateDate><NodeName Default="%2$s"/>
                <SortOrder>%5$d</SortOrder><Published Default="true"/></Info><Properties>
                <body><Value><![CDATA[{"markup":"%6$s"}]]></Value></body><date><Value>%4$s</Value></date>
                <tags><Value>["%7$s"]</Value></tags><related><Value>umb://document/%8$s</Value></related>
                </Properties></Content>""".formatted(
                        Corpus.id(number),
                        Corpus.name(number),
                        number == Corpus.HOME ? new UUID(0, 0) : Corpus.id(Corpus.parent(number)),
                        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(article.date()),
                        number,
                        article.markup(),
                        String.join("\",\"", article.tags()),
                        Corpus.id(article.related()).toString().replace("-", ""));
    }
}
