package antumbra.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** One small site of our own as Deploy and as a package would write it. JSON is written with single quotes. */
final class OtherFormats {
    private OtherFormats() {}

    static String udi(String entity, String name) {
        return "umb://" + entity + "/" + Fixture.key(name).toString().replace("-", "");
    }

    static Map<String, String> deploy() {
        Map<String, String> files = new TreeMap<>();
        files.put(
                "language__sv-SE.uda",
                "{'Udi':'umb://language/sv-SE','IsoCode':'sv-SE','IsDefault':true}".replace('\'', '"'));
        artifact(files, "template", "front", "'Alias':'Front'");
        artifact(files, "document-type-container", "pages", "'Name':'Pages'");
        artifact(files, "member-type", "member", "'Alias':'member'");
        artifact(
                files,
                "data-type",
                "many",
                "'Name':'Many','EditorAlias':'Umbraco.DropDown.Flexible','PreValues':{'multiple':'1'}");
        artifact(
                files,
                "document-type",
                "page",
                "'Alias':'page','Name':'Sida för allt','AllowedAtRoot':true,'Parent':'%s','DefaultTemplate':'%s','PropertyGroups':[{'Name':'Main Text','Type':1,'PropertyTypes':[{'Alias':'title','DataType':'umb://data-type/0cc0eba1996042c9bf9b60e150b429ae'}]}]"
                        .formatted(udi("document-type-container", "pages"), udi("template", "front")));
        artifact(
                files,
                "document",
                "home",
                ("'Name':'Hemma','PublishedName':'Hem','CreateDate':'2024-03-15T11:30:00+01:00','ContentType':'%s','PublishedVersion':{'Template':'%s','Properties':{'title':'Räkor'}},'DraftVersion':{'Properties':{'title':'Kräftor'}},"
                                + "'PublicAccessRules':[{}],'Schedule':[{'Date':'2091-01-01T09:00:00','Culture':'','Action':'Expire'}],'Domains':[{'Name':'hem.example','LanguageIsoCode':'sv-se'}],'Dependencies':[{'Udi':'%1$s','Checksum':'00'}]")
                        .formatted(udi("document-type", "page"), udi("template", "front")));
        artifact(
                files,
                "media",
                "quay",
                "'Name':'Quay','ContentType':'umb://media-type/cc07b31308434aa8bbda871c8da728c8','Properties':{'umbracoFile':'/media/abc/quay.jpg','umbracoBytes':'3'}");
        files.put("media-file/abc/quay.jpg", "jpg");
        files.put("stylesheet/site.css", "p{}");
        files.put("template-file/Front.cshtml", "@x");
        return files;
    }

    static Map<String, String> packageXml(String title, String dataType) {
        return new TreeMap<>(Map.of("x1.jpg", "jpg", "package.xml", """
        <umbPackage>
          <files><file><guid>x1.jpg</guid><orgPath>~/Media/1001</orgPath><orgName>quay.jpg</orgName></file></files>
          <Documents><DocumentSet>
            <page id="1" key="%s" isDoc="" nodeName="Räkor.se" urlName="rakor-se" sortOrder="2" createDate="2019-02-27T19:26:35" template="9" isPublished="true">
              <title><![CDATA[%s]]></title>
              <page id="2" key="%s" isDoc="" nodeName="Child" nodeName-sv-SE="Barn" createDate="2019-02-27T19:26:35" isPublished="false"><title lang="sv-SE">Hej</title></page>
            </page>
          </DocumentSet></Documents>
          <DocumentTypes>
            <DocumentType><Info><Alias>page</Alias><DefaultTemplate>Front</DefaultTemplate></Info><Structure><DocumentType>page</DocumentType></Structure>
              <GenericProperties><GenericProperty><Alias>title</Alias><Definition>%s</Definition></GenericProperty></GenericProperties></DocumentType>
            <DocumentType><Info><Alias>slide</Alias><IsElement>True</IsElement></Info><GenericProperties>
              <GenericProperty><Alias>image</Alias><Definition>135d60e0-64d9-49ed-ab08-893c9ba44ae5</Definition></GenericProperty>
              <GenericProperty><Alias>text</Alias><Definition>ca90c950-0aff-4e72-b976-a30b1ac57dad</Definition></GenericProperty>
              <GenericProperty><Alias>more</Alias><Definition>%4$s</Definition></GenericProperty></GenericProperties></DocumentType>
          </DocumentTypes>
          <DataTypes><DataType Name="Own" Definition="%4$s" %s/></DataTypes>
          <Languages><Language CultureAlias="sv-SE"/></Languages>
          <DictionaryItems><DictionaryItem Key="More"><Value LanguageCultureAlias="sv-se">Mer</Value></DictionaryItem></DictionaryItems>
          <Macros><macro/></Macros>
        </umbPackage>
        """.formatted(
                        Fixture.key("home"), title, Fixture.key("child"), Fixture.key("own"), dataType)));
    }

    static Path zip(Map<String, String> files, Path folder) throws IOException {
        Fixture fixture = new Fixture();
        files.forEach((name, text) -> fixture.entry(name, text.getBytes(UTF_8)));
        return fixture.zip(folder);
    }

    private static void artifact(Map<String, String> files, String entity, String name, String members) {
        files.put(
                udi(entity, name).substring(6).replace("/", "__") + ".uda",
                ("{\n'Udi':'" + udi(entity, name) + "',\n" + members + "\n}").replace('\'', '"'));
    }
}
