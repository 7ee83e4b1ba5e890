package antumbra.store;

import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegmentProvider;

/** What actions use besides the database. */
record Services(
        SchemaCache schemas,
        PropertyEditors editors,
        UrlSegmentProvider segments,
        Notifications notifications,
        Room room) {}
