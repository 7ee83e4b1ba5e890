package antumbra.faults;

import java.util.UUID;

/**
 * What a writer asks the backoffice to do to one page. A field that the action does not use is null.
 *
 * @param culture for a publish or an unpublish, null is every language
 */
record Change(Action action, UUID page, UUID parent, String culture, String name, String title) {
    enum Action {
        CREATE,
        SAVE,
        PUBLISH,
        PUBLISH_BRANCH,
        PUBLISH_ON_SCHEDULE,
        UNPUBLISH,
        MOVE,
        TRASH,
        RESTORE,
        DELETE,
        PROTECT,
        UNPROTECT
    }

    static Change of(Action action, UUID page) {
        return inLanguage(action, page, null);
    }

    static Change inLanguage(Action action, UUID page, String culture) {
        return new Change(action, page, null, culture, null, null);
    }

    static Change beneath(Action action, UUID page, UUID parent) {
        return new Change(action, page, parent, null, null, null);
    }

    static Change create(UUID page, UUID parent, String name, String title) {
        return new Change(Action.CREATE, page, parent, Pages.ENGLISH, name, title);
    }

    static Change save(UUID page, String culture, String name, String title) {
        return new Change(Action.SAVE, page, null, culture, name, title);
    }
}
