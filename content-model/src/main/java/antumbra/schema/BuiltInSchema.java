package antumbra.schema;

import static java.util.Objects.requireNonNull;

import antumbra.model.Ids;
import antumbra.model.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The data types and media types that every Umbraco site starts with, under Umbraco's keys. Exports often leave them out. */
@API(status = API.Status.INTERNAL)
public final class BuiltInSchema {
    /** The property of a media type that holds its file. */
    public static final String FILE_PROPERTY = "umbracoFile";

    private static final Map<UUID, DataType> DATA_TYPES = """
        0cc0eba1-9960-42c9-bf9b-60e150b429ae | Textstring | TextBox | {}
        c6bac0dd-4ab9-45b1-8e30-e4b619ee5da3 | Textarea | TextArea | {}
        ca90c950-0aff-4e72-b976-a30b1ac57dad | Richtext editor | RichText | {}
        2e6d3631-066e-44b8-aec4-96f09099b2b5 | Numeric | Integer | {}
        92897bc6-a5f3-4ffe-ae27-f2e7e33dda49 | True/false | TrueFalse | {}
        fbaf13a8-4036-41f2-93a3-974f678c312a | Checkbox list | CheckBoxList | {}
        0b6a45e7-44ba-430d-9da5-4e46060b9e03 | Dropdown | DropDown.Flexible | {"multiple":false}
        f38f0ac7-1d27-439c-9f3f-089cd8825a53 | Dropdown multiple | DropDown.Flexible | {"multiple":true}
        bb5f57c9-ce2b-4bb9-b697-4caca783a805 | Radiobox | RadioButtonList | {}
        5046194e-4237-453c-a547-15db3a07c4e1 | Date Picker | DateTime | {"format":"YYYY-MM-DD"}
        e4d66c0f-b935-4200-81f0-025f7256b89a | Date Picker with time | DateTime | {"format":"YYYY-MM-DD HH:mm:ss"}
        88e8a052-30ee-4d44-a507-59f2cdfc769c | Date Time Picker (with time zone) | DateTimeWithTimeZone | {}
        0225af17-b302-49cb-9176-b9f35cab9c17 | Approved Color | ColorPicker | {}
        b6b73142-b9c1-4bf8-a16d-e1c23320b549 | Tags | Tags | {"group":"default"}
        fd1e0da5-5606-4862-b679-5d0cf3a52a59 | Content Picker | ContentPicker | {}
        1ea2e01f-ebd8-4ce1-8d71-6b1149e63548 | Member Picker | MemberPicker | {}
        b4e3535a-1753-47e2-8568-602cf8cfee6f | Multi URL Picker | MultiUrlPicker | {}
        4309a3ea-0d78-4329-a06c-c80b036af19a | Media Picker | MediaPicker3 | {"multiple":false}
        1b661f40-2242-4b44-b9cb-3990ee2b13c0 | Multiple Media Picker | MediaPicker3 | {"multiple":true}
        ad9f0cf2-bda2-45d5-9ea1-a63cfc873fd3 | Image Media Picker | MediaPicker3 | {"multiple":false}
        0e63d883-b62b-4799-88c3-157f82e83ecc | Multiple Image Media Picker | MediaPicker3 | {"multiple":true}
        135d60e0-64d9-49ed-ab08-893c9ba44ae5 | Media Picker (legacy) | MediaPicker | {}
        9dbbcbbb-2327-434a-b355-af1b84e5010a | Multiple Media Picker (legacy) | MediaPicker | {"multiPicker":true}
        1df9f033-e6d4-451f-b8d2-e0cbc50a836f | Image Cropper | ImageCropper | {}
        84c6b441-31df-4ffe-b67e-67d5bc3ae65a | Upload File | UploadField | {}
        70575fe7-9812-4396-bbe1-c81a76db71b5 | Upload Video | UploadField | {"fileExtensions":["mp4","webm","ogv"]}
        8f430dd6-4e96-447e-9dc0-cb552c8cd1f3 | Upload Audio | UploadField | {"fileExtensions":["mp3","weba","oga","opus"]}
        bc1e266c-dac4-4164-bf08-8a1ec6a7143d | Upload Article | UploadField | {"fileExtensions":["pdf","docx","doc"]}
        215cb418-2153-4429-9aef-8c0f0041191b | Upload Vector Graphics | UploadField | {"fileExtensions":["svg"]}
        f0bc4bfb-b499-40d6-ba86-058885a5178c | Label (string) | Label | {"umbracoDataValueType":"STRING"}
        8e7f995c-bd81-4627-9932-c40e568ec788 | Label (integer) | Label | {"umbracoDataValueType":"INT"}
        930861bf-e262-4ead-a704-f99453565708 | Label (bigint) | Label | {"umbracoDataValueType":"BIGINT"}
        8f1ef1e1-9de4-40d3-a072-6673f631ca64 | Label (decimal) | Label | {"umbracoDataValueType":"DECIMAL"}
        0e9794eb-f9b5-4f20-a788-93acd233a7e4 | Label (datetime) | Label | {"umbracoDataValueType":"DATETIME"}
        a97cec69-9b71-4c30-8b12-ec398860d7e8 | Label (time) | Label | {"umbracoDataValueType":"TIME"}
        ba5bdbe6-ab3e-46a8-82b3-2c45f10bc47f | Label (bytes) | Label | {"umbracoDataValueType":"BIGINT"}
        5eb57825-e15e-4fc7-8e37-fca65cdafbde | Label (pixels) | Label | {"umbracoDataValueType":"INT"}
        c0808dd3-8133-4e4b-8ce8-e2bea84a96a4 | List View - Content | ListView | {}
        3a0156c4-3b8c-4803-bdc1-6871faa83fff | List View - Media | ListView | {}
        """.lines()
            .map(line -> line.split(" \\| ", -1))
            .map(row -> new DataType(
                    UUID.fromString(row[0]),
                    row[1],
                    "Umbraco." + row[2],
                    null,
                    null,
                    Json.read(row[3], JsonNode.class)))
            .collect(Collectors.toUnmodifiableMap(DataType::id, type -> type));

    public static final ContentType FOLDER =
            mediaType("f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d", "Folder", "Folder", null);
    public static final ContentType IMAGE =
            mediaType("cc07b313-0843-4aa8-bbda-871c8da728c8", "Image", "Image", "Image Cropper");
    public static final ContentType FILE =
            mediaType("4c52d8ab-54e6-40cd-999c-7a5f24903e4d", "File", "File", "Upload File");

    public static final List<ContentType> MEDIA_TYPES = List.of(
            FOLDER,
            IMAGE,
            FILE,
            mediaType("f6c515bb-653c-4bdc-821c-987729ebe327", "umbracoMediaVideo", "Video", "Upload Video"),
            mediaType("a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3", "umbracoMediaAudio", "Audio", "Upload Audio"),
            mediaType("a43e3414-9599-4230-a7d3-943a21b20122", "umbracoMediaArticle", "Article", "Upload Article"),
            mediaType(
                    "c4b1efcf-a9d5-41c4-9621-e9d273b52a9c",
                    "umbracoMediaVectorGraphics",
                    "Vector Graphics (SVG)",
                    "Upload Vector Graphics"));

    private BuiltInSchema() {}

    public static @Nullable DataType dataType(UUID id) {
        return DATA_TYPES.get(id);
    }

    /** By its name in Umbraco, such as "Textstring". */
    public static DataType dataType(String name) {
        return DATA_TYPES.values().stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The schema itself if it has media types, and else with Umbraco's. */
    public static Schema withMediaTypes(Schema schema) {
        if (!schema.mediaTypes().isEmpty()) {
            return schema;
        }
        Stream<DataType> files = MEDIA_TYPES.stream()
                .flatMap(type -> type.properties().stream())
                .map(property -> requireNonNull(dataType(property.dataType())));
        return new Schema(
                Stream.concat(MEDIA_TYPES.stream(), schema.contentTypes().stream())
                        .toList(),
                Stream.concat(files, schema.dataTypes().stream()).toList(),
                schema.languages(),
                schema.domains());
    }

    private static ContentType mediaType(String id, String alias, String name, @Nullable String file) {
        List<PropertyType> properties = file == null
                ? List.of()
                : List.of(new PropertyType(
                        Ids.derive("property", id),
                        FILE_PROPERTY,
                        "File",
                        null,
                        dataType(file).id(),
                        null,
                        0,
                        false,
                        false,
                        true,
                        null,
                        null,
                        null,
                        List.of()));
        return new ContentType(
                UUID.fromString(id),
                alias,
                name,
                ContentType.Kind.MEDIA,
                null,
                null,
                null,
                false,
                false,
                true,
                file == null ? null : List.of(),
                List.of(),
                List.of(),
                properties,
                null,
                List.of());
    }
}
