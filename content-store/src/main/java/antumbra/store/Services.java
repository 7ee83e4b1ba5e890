package antumbra.store;

import java.util.List;
import java.time.Clock;
import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegmentProvider;

/** What actions use besides the database. */
record Services(
        SchemaCache schemas,
        PropertyEditors editors,
        UrlSegmentProvider segments,
        Notifications notifications,
        Room room, Clock clock, List<DocumentAttachments> attachments) {}
