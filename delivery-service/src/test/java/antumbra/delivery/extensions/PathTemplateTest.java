package antumbra.delivery.extensions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTemplateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /polls                 | false | /polls/           | true
            /polls                 | false | /polls/1          | false
            /polls                 | true  | /polls/1/votes    | true
            /polls                 | true  | /pollsters        | false
            /polls/{id}            | false | /polls/7          | true
            /polls/{id}            | false | /polls/7/8        | false
            /polls/{id: [0-9]{4}}  | false | /polls/2031       | true
            /polls/{id: [0-9]{4}}  | false | /polls/latest     | false
            /feed.xml              | false | /feedaxml         | false
            /blåbär                | false | /bl%C3%A5b%C3%A4r | true
            /polls                 | false | /polls%           | false
            """)
    void takesOnlyItsOwnPaths(String template, boolean open, String path, boolean taken) {
        assertThat(new PathTemplate(template, open).matches(path)).isEqualTo(taken);
    }
}
