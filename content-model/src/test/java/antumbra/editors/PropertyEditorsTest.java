package antumbra.editors;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyEditorsTest {
    private final PropertyEditors editors = PropertyEditors.builtIn();
    private final Delivering site = new Delivering(false);

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TextBox              |                      | 'Gala'                        | 'Gala'
            TextArea             |                      | '{not json'                   | '{not json'
            EmailAddress         |                      | 'desk@example.org'            | 'desk@example.org'
            MarkdownEditor       |                      | '# Gala'                      | '# Gala'
            RadioButtonList      |                      | 3                             | '3'
            Integer              |                      | '120'                         | 120
            Decimal              |                      | '3.9889'                      | 3.9889
            TrueFalse            |                      | '1'                           | true
            TrueFalse            |                      | 0                             | false
            DateTime             |                      | '2031-05-17 18:30:00'         | '2031-05-17T18:30:00Z'
            DateTime             |                      | '2031-05-17'                  | '2031-05-17T00:00:00Z'
            DateOnly             |                      | {'date':'2031-05-17T00:00:00+00:00'} | '2031-05-17'
            TimeOnly             |                      | '18:30'                       | '18:30:00'
            DateTimeUnspecified  |                      | '2031-05-17T18:30'            | '2031-05-17T18:30:00'
            DateTimeWithTimeZone |                      | {'date':'2031-05-17T18:30:00+02:00','timeZone':'Europe/Oslo'} | '2031-05-17T18:30:00+02:00'
            DropDown.Flexible    |                      | '["Red"]'                     | 'Red'
            DropDown.Flexible    | {'Multiple':true}    | ['Red','Blue']                | ['Red','Blue']
            CheckBoxList         |                      | '["Red, dark"]'               | ['Red, dark']
            Tags                 |                      | 'sea, boats'                  | ['sea','boats']
            MultipleTextstring   |                      | 'one, two\\r\\nthree'         | ['one, two','three']
            ColorPicker          | {'useLabel':true}    | {'value':'1f6f8b','label':'Teal'} | {'color':'1f6f8b','label':'Teal'}
            ColorPicker          |                      | {'value':'1f6f8b','label':'Teal'} | '1f6f8b'
            ColorPicker.EyeDropper |                    | '#1f6f8b'                     | '#1f6f8b'
            Slider               |                      | '4'                           | 4
            Slider               | {'enableRange':'1'}  | '2,8'                         | {'minimum':2,'maximum':8}
            Label                | {'ValueType':'INT'}  | '7'                           | 7
            UploadField          |                      | {'src':'/media/a/b.pdf'}      | '/media/a/b.pdf'
            ImageCropper         | {'crops':[{'alias':'wide','width':4,'height':1}]} | {'src':'/q.jpg','focalPoint':{'left':0.4,'top':0.65}} | {'url':'/q.jpg','focalPoint':{'left':0.4,'top':0.65},'crops':[{'alias':'wide','width':4,'height':1,'coordinates':null}]}
            ContentPicker        |                      | '$udi'                        | {'name':'Gala'}
            ContentPicker        |                      | '$gone'                       | null
            MultiNodeTreePicker  |                      | '$udi,$gone'                  | [{'name':'Gala'}]
            MultiNodeTreePicker  |                      | [{'type':'document','unique':'$gone'}] | []
            MultiNodeTreePicker  | {'startNode':{'type':'member'}} | '$gone'            | '(unsupported)'
            MediaPicker3         |                      | '[]'                          | null
            MediaPicker3         |                      | [{'mediaKey':'$gone'}]        | []
            MultiUrlPicker       |                      | []                            | null
            MultiUrlPicker       |                      | [{'udi':'$gone'},{'url':' java\\tscript:x'}] | []
            MultiUrlPicker       |                      | [{'udi':'$udi','queryString':'#top'}] | [{'url':null,'queryString':'#top','title':'Gala','target':null,'destinationId':'$page','destinationType':'event','route':$route,'linkType':'Content','culture':null}]
            MultiUrlPicker       |                      | [{'name':'Map','url':'https://example.org/','queryString':'?z=3','target':'_blank'}] | [{'url':'https://example.org/?z=3','queryString':'?z=3','title':'Map','target':'_blank','destinationId':null,'destinationType':null,'route':null,'linkType':'External','culture':null}]
            RichText             |                      | '<p></p>'                     | null
            BlockList            |                      | {'layout':{},'contentData':[]} | {'items':[]}
            SingleBlock          |                      | {'layout':{'Umbraco.SingleBlock':[{'contentKey':'$page'}]},'contentData':[{'key':'$page','contentTypeKey':'$gone'}]} | {'content':'$page'}
            MemberPicker         |                      | 'umb://member/1'              | '(unsupported)'
            MemberGroupPicker    |                      | 'Staff,1062'                  | ['Staff']
            UserPicker           |                      | '-1'                          | -1
            Unknown              |                      | '{"a":[1,],}'                 | {'a':[1]}
            Integer              |                      | 'was text once'               | null
            """)
    void deliversTheContractsForm(String editor, String configuration, String stored, String delivered) {
        DataType type = Delivering.type(editor, configuration);
        JsonNode read = editors.readOrNull(Delivering.json(stored), type);

        assertThat(site.deliver(type, Delivering.json(stored))).isEqualTo(Delivering.json(delivered));
        assertThat(editors.read(read, type)).as("read again").isEqualTo(read);
    }

    @Test
    void noValueIsNullForEveryEditorAndAnOddOneNeverThrows() {
        for (String alias : PropertyEditors.BUILT_IN.stream()
                .flatMap(editor -> editor.aliases().stream())
                .toList()) {
            DataType type = Delivering.type(alias.substring("Umbraco.".length()), null);
            for (String blank : List.of("null", "''", "' '")) {
                assertThat(site.deliver(type, Delivering.json(blank)).isNull())
                        .as(alias)
                        .isTrue();
            }
            for (String odd : List.of(
                    "1",
                    "true",
                    "'x'",
                    "[]",
                    "{}",
                    "[[]]",
                    "[null]",
                    "[{}]",
                    "','",
                    "{'markup':null}",
                    "{'markup':'x','blocks':{'layout':[1]}}",
                    "{'layout':{'x':[1,{'areas':3}]},'expose':[2]}",
                    "{'contentData':[1]}",
                    "{'date':{}}",
                    "{'src':1,'crops':2}")) {
                assertThat(site.deliver(type, Delivering.json(odd)))
                        .as("%s %s", alias, odd)
                        .isNotNull();
            }
        }
    }

    @Test
    void aGridHasItsConfiguredAreasAndGivesEachBlockOnce() {
        DataType grid = Delivering.type(
                "BlockGrid",
                "{'GridColumns':6,'Blocks':[{'contentElementTypeKey':'$gone','areas':[{'key':'a','alias':'left','columnSpan':3,'rowSpan':1}]}]}");
        JsonNode stored = Delivering.json("""
                {'Layout':{'Umbraco.BlockGrid':[{'contentUdi':'umb://element/$page','columnSpan':4,'rowSpan':2,
                  'areas':[{'key':'a','items':[{'contentKey':'$gone','columnSpan':3},{'contentKey':'$page'}]}]}]},
                 'contentData':[{'udi':'umb://element/$page','contentTypeKey':'$gone'},{'key':'$gone','contentTypeKey':'$page'}]}""");

        assertThat(site.deliver(grid, stored)).isEqualTo(Delivering.json("""
                {'gridColumns':6,'items':[{'content':'$page','rowSpan':2,'columnSpan':4,'areaGridColumns':6,'areas':[{'alias':'left','rowSpan':1,'columnSpan':3,
                  'items':[{'content':'$gone','rowSpan':1,'columnSpan':3,'areaGridColumns':6,'areas':[]}]}]}]}"""));
    }

    @Test
    void aPatternThatBacktracksWithoutEndIsGivenUpOn() {
        PropertyType code = new PropertyType(
                UUID.randomUUID(),
                "code",
                "Code",
                null,
                UUID.randomUUID(),
                null,
                0,
                false,
                false,
                false,
                null,
                "^(.*a){30}$",
                "Not a code.",
                List.of());

        assertThat(new PropertyRules().fault(code, TextNode.valueOf("a".repeat(60) + "!"), false))
                .startsWith("it would take too long to check");
        assertThat(new PropertyRules().fault(code, TextNode.valueOf("b"), false))
                .isEqualTo("Not a code.");
        assertThat(new PropertyRules().fault(code, NullNode.getInstance(), true))
                .isNull();
    }
}
