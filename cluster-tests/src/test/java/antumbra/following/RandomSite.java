package antumbra.following;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Turns numbers into editorial actions on a small site. An action that the backoffice refuses is simply not made. */
final class RandomSite {
    enum Action {
        CREATE,
        EDIT,
        RENAME,
        TRANSLATE,
        PICK,
        BLOCKS,
        PUBLISH,
        PUBLISH_LANGUAGE,
        PUBLISH_BRANCH,
        UNPUBLISH,
        MOVE,
        SORT,
        COPY,
        TRASH,
        RESTORE,
        DELETE,
        PROTECT,
        BIND,
        TRANSLATION,
        HIDE_PROPERTY,
        CHANGE_EDITOR,
        CHANGE_VARIATION,
        CHANGE_ELEMENT,
        DEFAULT_LANGUAGE
    }

    static final List<String> WORDS = List.of("harbour", "ferries", "båtarna");
    static final List<String> NAMES = List.of("a", "b", "c");
    static final List<String> CULTURES = List.of("en-US", "sv-SE");

    final List<UUID> pages = new ArrayList<>();

    private final Editor editor;
    private final Http api;
    private final String row;
    private final List<String> types;

    RandomSite(Editor editor) {
        this.editor = editor;
        api = editor.api();
        api.put("/api/v1/languages/en-US", "{'isDefault':true}").ok();
        api.put("/api/v1/languages/sv-SE", "{}").ok();
        row = editor.typeWith(
                "'element':true",
                "{'alias':'text','editor':'Umbraco.TextBox'},{'alias':'pick','editor':'Umbraco.ContentPicker'}");
        String properties =
                "{'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true},{'alias':'pick','editor':'Umbraco.ContentPicker'},"
                        + "{'alias':'rows','editor':'Umbraco.BlockList'},{'alias':'body','editor':'Umbraco.RichText'}";
        types = List.of(editor.typeWith("", properties), editor.typeWith("'variesByCulture':true", properties));
        pages.add(editor.page(types.get(0), null, "Home", "{}"));
        pages.add(editor.page(types.get(1), pages.get(0), "a", "{'title':'harbour'}"));
        pages.add(editor.page(types.get(0), pages.get(1), "b", "{'title':'ferries'}"));
        pages.add(editor.page(
                types.get(0),
                pages.get(0),
                "c",
                "{'pick':'%s','rows':%s}",
                pages.get(2),
                rows("båtarna", pages.get(1))));
    }

    void make(Action action, int x, int y) {
        UUID other = pick(pages, y);
        String page = Editor.DOCUMENTS + pick(pages, x);
        String parent = y % 5 == 0 ? "null" : "'" + other + "'";
        Http.Reply reply = switch (action) {
            case CREATE ->
                api.post(
                        "/api/v1/documents",
                        "{'contentType':'%s','parentId':%s,'name':'%s'}",
                        pick(types, x),
                        parent,
                        pick(NAMES, x));
            case EDIT -> api.patch(page, "{'values':{'title':'%s'}}", pick(WORDS, y));
            case RENAME -> api.patch(page, "{'name':'%s'}", pick(NAMES, y));
            case TRANSLATE ->
                api.patch(
                        page,
                        "{'culture':'sv-SE','name':'%s','values':{'title':'%s'}}",
                        pick(NAMES, y),
                        pick(WORDS, y));
            case PICK ->
                api.patch(page, "{'values':{'pick':'%1$s','body':'<a href=\"/{localLink:%1$s}\">link</a>'}}", other);
            case BLOCKS -> api.patch(page, "{'values':{'rows':%s}}", rows(pick(WORDS, y), other));
            case PUBLISH -> api.post(page + "/publish", "{}");
            case PUBLISH_LANGUAGE -> api.post(page + "/publish", "{'cultures':['%s']}", pick(CULTURES, y));
            case PUBLISH_BRANCH -> api.post(page + "/publish", "{'descendants':true}");
            case UNPUBLISH -> api.post(page + "/unpublish", "{'cultures':['%s']}", pick(CULTURES, y));
            case MOVE -> api.post(page + "/move", "{'parentId':%s}", parent);
            case SORT ->
                api.post(
                        "/api/v1/documents/sort",
                        "{'parentId':%s,'ids':['%s']}",
                        api.get(page).json().get("parentId"),
                        pick(pages, x));
            case COPY -> api.post(page + "/copy", "{'parentId':%s}", parent);
            case TRASH -> api.post(page + "/trash", "{}");
            case RESTORE -> api.post(page + "/restore", "{}");
            case DELETE -> api.delete(page);
            case PROTECT -> api.put(page + "/protection", "{'protected':%s}", y % 2 == 0);
            case BIND ->
                api.put(
                        page + "/domains",
                        "{'domains':[{'name':'/%s','culture':'%s'}]}",
                        pick(NAMES, y),
                        pick(CULTURES, y));
            case TRANSLATION ->
                api.put("/api/v1/dictionary/word", "{'translations':{'%s':'%s'}}", pick(CULTURES, x), pick(WORDS, y));
            case HIDE_PROPERTY ->
                editor.changeType(
                        pick(types, x),
                        type -> first(type)
                                .put("alias", y % 2 == 0 ? "title" : "other")
                                .put("id", UUID.randomUUID().toString()));
            case CHANGE_EDITOR ->
                editor.changeType(
                        pick(types, x),
                        type -> first(type)
                                .put("editor", pick(List.of("Umbraco.Tags", "Umbraco.Integer", "Umbraco.TextBox"), y))
                                .remove("dataType"));
            case CHANGE_VARIATION -> editor.changeType(pick(types, x), type -> type.put("variesByCulture", y % 2 == 0));
            case CHANGE_ELEMENT ->
                editor.changeType(
                        row,
                        type -> first(type)
                                .put("alias", y % 2 == 0 ? "text" : "other")
                                .put("id", UUID.randomUUID().toString()));
            case DEFAULT_LANGUAGE -> api.put("/api/v1/languages/" + pick(CULTURES, y), "{'isDefault':true}");
        };
        assertThat(reply.status()).as("%s: %s", action, reply.text()).isLessThan(500);
        if (reply.status() == 201) {
            pages.add(UUID.fromString(reply.json().get("id").asText()));
            page = Editor.DOCUMENTS + pages.get(pages.size() - 1);
        }
        // Most edits go live, or little would be compared.
        if (action.compareTo(Action.PUBLISH) < 0 && (x + y) % 4 != 0) {
            assertThat(api.post(page + "/publish", "{}").status()).isLessThan(500);
        }
    }

    void clear() {
        api.delete("/api/v1/trash").ok();
        api.get("/api/v1/documents").each("/id").forEach(root -> editor.delete(UUID.fromString(root)));
        Stream.concat(types.stream(), Stream.of(row))
                .forEach(type -> api.delete("/api/v1/document-types/" + type).ok());
    }

    private String rows(String text, UUID picked) {
        return editor.block(row, "{'alias':'text','value':'%s'},{'alias':'pick','value':'%s'}".formatted(text, picked));
    }

    private static ObjectNode first(ObjectNode type) {
        return (ObjectNode) type.at("/properties/0");
    }

    private static <T> T pick(List<T> list, int number) {
        return list.get(number % list.size());
    }
}
