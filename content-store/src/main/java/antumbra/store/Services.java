package antumbra.store;

import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegmentProvider;
import java.time.Clock;
import java.util.List;

/** What actions use besides the database. */
record Services(
        SchemaCache schemas,
        PropertyEditors editors,
        UrlSegmentProvider segments,
        Notifications notifications,
        Room room,
        Clock clock,
        List<DocumentAttachments> attachments) {}
