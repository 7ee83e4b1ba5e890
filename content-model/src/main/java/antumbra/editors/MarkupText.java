package antumbra.editors;

import java.util.List;
import org.apiguardian.api.API;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** The words of HTML, read in bounded memory. */
@API(status = API.Status.INTERNAL)
public final class MarkupText {
    private MarkupText() {}

    /** Empty for markup that unfolds past the limit. */
    public static String of(String markup) {
        String plain = PlainMarkup.text(markup);
        try {
            return plain != null ? plain : words(MarkupReader.read(markup, MarkupText::fold, size -> {}));
        } catch (InvalidValue tooLarge) {
            return "";
        }
    }

    /** Between two marks, so that the spaces at its ends are kept. */
    static String fold(Element parent, List<Node> run) {
        Element shell = new Element("span").appendText("|");
        run.forEach(node -> shell.appendChild(node.clone()));
        String marked = words(shell.appendText("|"));
        return marked.substring(1, marked.length() - 1);
    }

    static String words(Element body) {
        for (MarkupReader.Folded folded :
                body.nodeStream(MarkupReader.Folded.class).toList()) {
            folded.replaceWith(new CDataNode(folded.getWholeData()));
        }
        return body.text();
    }
}
